package adopting.engine.softac;

import adopting.engine.core.message.SweepTask;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The coordinator's side of one dive: a depth-first search of a part of the tree. */
final class Dive {
  private static final int NO_VARIABLE = -1;

  /** A node to which the agents can return, and the bound that their costs add up to there. */
  private record Level(SearchNode node, long bound) {}

  /** The branches that are still to come, the deepest first. */
  final Deque<SearchNode> pending = new ArrayDeque<>();

  private final int number;
  private final List<Level> levels = new ArrayList<>();
  private @Nullable SearchNode current;

  /** It is branched on first until a value survives (Lecoutre, Sais, Tabary and Vidal, 2009). */
  private int lastConflict = NO_VARIABLE;

  Dive(int number) {
    this.number = number;
  }

  /** Whether the agents have yet to propagate the root for this dive. */
  boolean isNew() {
    return levels.isEmpty();
  }

  /** The node of the round in progress, unless that is the dive's first. */
  @Nullable SearchNode current() {
    return current;
  }

  SweepTask.DiveStep firstStep(long gap) {
    return new SweepTask.DiveStep(number, 0, gap, new int[0], NO_VARIABLE);
  }

  void start(long rootBound) {
    levels.add(new Level(SearchNode.ROOT, rootBound));
  }

  /** Forgets all that was propagated under a lower budget. The root was not. */
  void returnToRoot() {
    levels.subList(Math.min(1, levels.size()), levels.size()).clear();
  }

  /** The step to {@code target} from the deepest level above it. */
  SweepTask.DiveStep stepTo(SearchNode target, long budget) {
    current = target;
    Level level = levels.get(levels.size() - 1);
    SearchNode ancestor = target.ancestor(level.node().depth);
    while (ancestor != level.node()) {
      levels.remove(levels.size() - 1);
      level = levels.get(levels.size() - 1);
      ancestor = ancestor.ancestor(level.node().depth);
    }
    return new SweepTask.DiveStep(
        number,
        levels.size(),
        budget - level.bound(),
        target.decisionsBelow(ancestor),
        lastConflict);
  }

  /** Ends the step at a node that has failed, or that is a leaf. */
  void backtrack() {
    SearchNode node = Objects.requireNonNull(current);
    lastConflict = node.depth > 0 ? node.decision.node() : NO_VARIABLE;
    current = null;
  }

  /** Ends the step by branching or, if no variable is open, by propagating once more. */
  void descend(DiveReport report) {
    SearchNode node = Objects.requireNonNull(current);
    current = null;
    levels.add(new Level(node, report.bound()));
    Decision last = node.decision;
    if (last.node() == lastConflict && last.inside() && last.from() == last.to()) {
      lastConflict = NO_VARIABLE;
    }
    if (report.proposal().score() == 0) {
      pending.push(node);
    } else {
      pending.push(node.child(report.proposal().decision().negated()));
      pending.push(node.child(report.proposal().decision()));
    }
  }
}
