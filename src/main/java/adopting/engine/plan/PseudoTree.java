package adopting.engine.plan;

import adopting.engine.core.SortedInts;
import adopting.engine.core.nogood.NodeSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The smallest pseudo-tree compatible with the order of the node ids: what Algorithm 1 finds.
 *
 * @param separators for each node, the ancestors that share a constraint with its subtree
 * @param children in increasing order
 */
record PseudoTree(int[][] separators, int[][] children) {
  /** Builds the tree from each node's earlier neighbours, in increasing order. */
  static PseudoTree of(int[][] earlierNeighbours) {
    return within(earlierNeighbours, Double.POSITIVE_INFINITY).orElseThrow();
  }

  /** The tree, unless its separators together would have more than {@code mostMembers}. */
  static Optional<PseudoTree> within(int[][] earlierNeighbours, double mostMembers) {
    double members = 0;
    int[][] separators = earlierNeighbours.clone();
    for (int node = separators.length - 1; node >= 0; node--) {
      members += separators[node].length;
      if (members > mostMembers) {
        return Optional.empty();
      }
      int parent = SortedInts.last(separators[node]);
      if (parent != Branch.NO_PARENT) {
        separators[parent] =
            SortedInts.union(separators[parent], SortedInts.without(separators[node], parent));
      }
    }
    IntLists children = new IntLists(separators.length);
    for (int node = 0; node < separators.length; node++) {
      if (separators[node].length > 0) {
        children.add(SortedInts.last(separators[node]), node);
      }
    }
    return Optional.of(new PseudoTree(separators, children.toArrays()));
  }

  int size() {
    return separators.length;
  }

  int parent(int node) {
    return SortedInts.last(separators[node]);
  }

  int[] roots() {
    int[] rootOf = new int[size()];
    for (int node = 0; node < size(); node++) {
      rootOf[node] = parent(node) == Branch.NO_PARENT ? node : rootOf[parent(node)];
    }
    return rootOf;
  }

  /** The nodes in an order that gives the same tree, and keeps each subtree together. */
  int[] preorder() {
    int[] order = new int[size()];
    int[] waiting = new int[size()];
    int placed = 0;
    for (int root = 0; root < size(); root++) {
      int top = 0;
      if (parent(root) == Branch.NO_PARENT) {
        waiting[top++] = root;
      }
      while (top > 0) {
        int node = waiting[--top];
        order[placed++] = node;
        for (int i = children[node].length - 1; i >= 0; i--) {
          waiting[top++] = children[node][i];
        }
      }
    }
    return order;
  }

  /** The entries of all the tables that would make every bound exact. */
  double exactEntries(int[] sizes) {
    double total = 0;
    for (int node = 0; node < size(); node++) {
      total += entries(separators[node], sizes) * sizes[node];
    }
    return total;
  }

  /** The number of assignments to {@code scope}. */
  static double entries(int[] scope, int[] sizes) {
    double entries = 1;
    for (int node : scope) {
      entries *= sizes[node];
    }
    return entries;
  }

  List<Branch> branches(int[] sizes) {
    NodeSet[] subtrees = new NodeSet[size()];
    for (int node = size() - 1; node >= 0; node--) {
      subtrees[node] = NodeSet.of(node);
      for (int child : children[node]) {
        subtrees[node] = subtrees[node].union(subtrees[child]);
      }
    }
    List<Branch> branches = new ArrayList<>();
    for (int node = 0; node < size(); node++) {
      int parent = parent(node);
      NodeSet ancestors =
          parent == Branch.NO_PARENT
              ? NodeSet.EMPTY
              : branches.get(parent).ancestors().union(NodeSet.of(parent));
      List<Branch.Child> below = new ArrayList<>();
      for (int child : children[node]) {
        below.add(new Branch.Child(child, subtrees[child], separators[child]));
      }
      int[] separatorSizes = new int[separators[node].length];
      for (int i = 0; i < separatorSizes.length; i++) {
        separatorSizes[i] = sizes[separators[node][i]];
      }
      branches.add(new Branch(parent, ancestors, separators[node], separatorSizes, below));
    }
    return branches;
  }
}
