package adopting.engine.plan;

import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The nodes in order, and the constraints that each enforces. A constraint goes to the last
 * variable of its scope; where that would take it from its owner, to an extra node of the owner's
 * just after that variable (section 2.1).
 *
 * @param factors by node, with node ids in their scopes
 */
record Partition(int[] variableOf, int[] ownerOf, int[] sizes, List<List<Factor>> factors) {
  static Partition of(Instance instance, int[] order) {
    int[] positions = positions(order, order.length);
    SortedSet<Long> extras = new TreeSet<>();
    for (Factor factor : instance.factors()) {
      int last = highest(renamed(factor, positions).scope());
      if (factor.owner() != Instance.NOBODY && factor.owner() != instance.owners()[order[last]]) {
        extras.add((long) last << Integer.SIZE | factor.owner());
      }
    }
    int[] variableOf = new int[order.length + extras.size()];
    int[] ownerOf = new int[variableOf.length];
    int node = 0;
    for (int position = 0; position < order.length; position++) {
      variableOf[node] = order[position];
      ownerOf[node++] = instance.owners()[order[position]];
      while (!extras.isEmpty() && extras.first() >> Integer.SIZE == position) {
        variableOf[node] = Plan.EXTRA;
        ownerOf[node++] = extras.first().intValue();
        extras.remove(extras.first());
      }
    }
    return onto(instance, variableOf, ownerOf).orElseThrow();
  }

  /** Deals the constraints to given nodes, unless one would need an extra node that is missing. */
  static Optional<Partition> onto(Instance instance, int[] variableOf, int[] ownerOf) {
    int[] nodeOf = positions(variableOf, instance.sizes().length);
    int[] sizes = new int[variableOf.length];
    List<List<Factor>> factors = new ArrayList<>();
    for (int node = 0; node < sizes.length; node++) {
      sizes[node] = variableOf[node] == Plan.EXTRA ? 1 : instance.sizes()[variableOf[node]];
      factors.add(new ArrayList<>());
    }
    for (Factor original : instance.factors()) {
      Factor factor = renamed(original, nodeOf);
      int node = highest(factor.scope());
      while (factor.owner() != Instance.NOBODY && factor.owner() != ownerOf[node]) {
        node++;
        if (node == sizes.length || variableOf[node] != Plan.EXTRA) {
          return Optional.empty();
        }
      }
      factors.get(node).add(factor);
    }
    return Optional.of(new Partition(variableOf, ownerOf, sizes, factors));
  }

  int size() {
    return sizes.length;
  }

  /** For each node, the later ones that enforce a constraint on its variable. */
  int[][] links() {
    IntLists links = new IntLists(size());
    for (int node = 0; node < size(); node++) {
      for (Factor factor : factors.get(node)) {
        for (int other : factor.scope()) {
          if (other != node) {
            links.addOnce(other, node);
          }
        }
      }
    }
    return links.toArrays();
  }

  /** For each node, the other variables in the constraints that it enforces. */
  int[][] earlierNeighbours() {
    IntLists earlier = new IntLists(size());
    int[][] links = links();
    for (int node = 0; node < size(); node++) {
      for (int later : links[node]) {
        earlier.add(later, node);
      }
    }
    return earlier.toArrays();
  }

  /** The problem's variables at these nodes, in turn. */
  int[] variablesAt(int[] nodes) {
    int[] variables = new int[nodes.length];
    int count = 0;
    for (int node : nodes) {
      if (variableOf[node] != Plan.EXTRA) {
        variables[count++] = variableOf[node];
      }
    }
    return Arrays.copyOf(variables, count);
  }

  private static int[] positions(int[] order, int variables) {
    int[] positions = new int[variables];
    for (int i = 0; i < order.length; i++) {
      if (order[i] != Plan.EXTRA) {
        positions[order[i]] = i;
      }
    }
    return positions;
  }

  private static Factor renamed(Factor factor, int[] names) {
    int[] scope = new int[factor.scope().length];
    for (int i = 0; i < scope.length; i++) {
      scope[i] = names[factor.scope()[i]];
    }
    return new Factor(factor.id(), scope, factor.owner(), factor.function());
  }

  private static int highest(int[] scope) {
    int highest = 0;
    for (int member : scope) {
      highest = Math.max(highest, member);
    }
    return highest;
  }
}
