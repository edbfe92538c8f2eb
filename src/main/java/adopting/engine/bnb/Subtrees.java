package adopting.engine.bnb;

import adopting.engine.core.nogood.Context;
import adopting.engine.core.nogood.NodeSet;
import adopting.engine.core.nogood.NogoodStore;
import adopting.engine.core.nogood.ValuedNogood;
import adopting.engine.plan.Branch;
import adopting.engine.plan.Share;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;

/** A node's children, and what they have told it about their subtrees in any context. */
final class Subtrees {
  private record Solved(NodeSet subtree, Context context) {}

  private final List<Branch.Child> children;
  private final TreeMap<Integer, Integer> childByRunStart = new TreeMap<>();
  private final int mostOptima;
  private final Map<Solved, Long> optima = new LinkedHashMap<>();
  private NogoodStore nogoods;

  Subtrees(Share share) {
    children = share.branch().children();
    mostOptima = share.settings().nogoodLimit() / 4;
    nogoods = new NogoodStore(share.settings().nogoodLimit() - mostOptima);
    for (int child = 0; child < children.size(); child++) {
      int[] runs = children.get(child).subtree().runs();
      for (int i = 0; i < runs.length; i += 2) {
        childByRunStart.put(runs[i], child);
      }
    }
  }

  /** Takes over what does not refer to the constraints of {@code touched}. */
  void inherit(Subtrees predecessor, NodeSet touched) {
    nogoods = predecessor.nogoods.without(touched);
    for (Map.Entry<Solved, Long> optimum : new ArrayList<>(predecessor.optima.entrySet())) {
      if (!optimum.getKey().subtree().intersects(touched)) {
        optima.put(optimum.getKey(), optimum.getValue());
      }
    }
  }

  int count() {
    return children.size();
  }

  Branch.Child child(int child) {
    return children.get(child);
  }

  /** The position of the child whose subtree holds {@code descendant}. */
  int holding(int descendant) {
    Map.Entry<Integer, Integer> run = childByRunStart.floorEntry(descendant);
    if (run == null) {
      throw new IllegalArgumentException("node " + descendant + " is not a descendant");
    }
    return run.getValue();
  }

  /** The position of the child whose subtree a nogood of some cost refers to. */
  int about(ValuedNogood nogood) {
    return holding(nogood.references().runs()[0]);
  }

  void remember(int child, ValuedNogood nogood, boolean attained) {
    if (!attained) {
      nogoods.add(nogood);
      return;
    }
    optima.put(new Solved(children.get(child).subtree(), nogood.context()), nogood.cost());
    if (optima.size() > mostOptima) {
      optima.remove(optima.keySet().iterator().next());
    }
  }

  void forEachNogood(IntUnaryOperator view, Consumer<ValuedNogood> visitor) {
    nogoods.forEachFitting(view, visitor);
  }

  boolean knowsOptima() {
    return !optima.isEmpty();
  }

  /** A child's optimum in {@code context}, or -1 if it is not known. */
  long optimum(int child, Context context) {
    return optima.getOrDefault(new Solved(children.get(child).subtree(), context), -1L);
  }
}
