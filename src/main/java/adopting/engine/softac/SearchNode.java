package adopting.engine.softac;

import org.jspecify.annotations.Nullable;

/** A node of the search tree: the assignments that meet its decision and those of its ancestors. */
final class SearchNode {
  static final SearchNode ROOT = new SearchNode(null, Decision.Scored.NONE.decision(), 0);

  final Decision decision;
  final int depth;
  private final @Nullable SearchNode parent;

  private SearchNode(@Nullable SearchNode parent, Decision decision, int depth) {
    this.parent = parent;
    this.decision = decision;
    this.depth = depth;
  }

  /** The node that {@link #decisionsBelow} the root gave these numbers for. */
  static SearchNode of(int[] decisions) {
    SearchNode node = ROOT;
    for (int at = 0; at < decisions.length; at += Decision.LENGTH) {
      node = node.child(Decision.read(decisions, at));
    }
    return node;
  }

  SearchNode child(Decision next) {
    return new SearchNode(this, next, depth + 1);
  }

  /** This node's ancestor at a depth, or itself if it is no deeper. */
  SearchNode ancestor(int at) {
    SearchNode node = this;
    while (node.depth > at && node.parent != null) {
      node = node.parent;
    }
    return node;
  }

  /** The decisions from an ancestor down to this node. */
  int[] decisionsBelow(SearchNode ancestor) {
    int[] numbers = new int[(depth - ancestor.depth) * Decision.LENGTH];
    SearchNode node = this;
    for (int at = numbers.length - Decision.LENGTH; at >= 0; at -= Decision.LENGTH) {
      node.decision.write(numbers, at);
      node = node.ancestor(node.depth - 1);
    }
    return numbers;
  }
}
