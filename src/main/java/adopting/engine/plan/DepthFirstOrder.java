package adopting.engine.plan;

import java.util.Arrays;

/**
 * ADOPT's order, on which the paper's figures were measured. Next comes the unvisited neighbour
 * with most edges to visited variables, then most edges in all, then the lowest index.
 */
final class DepthFirstOrder {
  private final ConstraintGraph graph;
  private final boolean[] visited;
  private final int[] visitedNeighbours;

  private DepthFirstOrder(ConstraintGraph graph) {
    this.graph = graph;
    visited = new boolean[graph.size()];
    visitedNeighbours = new int[graph.size()];
  }

  static int[] of(ConstraintGraph graph) {
    return new DepthFirstOrder(graph).traverse();
  }

  private int[] traverse() {
    int[] order = new int[graph.size()];
    int[] path = new int[graph.size()];
    int placed = 0;
    for (int root : byFallingDegree()) {
      int depth = 0;
      int next = visited[root] ? -1 : root;
      while (next >= 0 || depth > 0) {
        if (next >= 0) {
          visit(next);
          order[placed++] = next;
          path[depth++] = next;
        } else {
          depth--;
        }
        next = depth == 0 ? -1 : bestNeighbour(path[depth - 1]);
      }
    }
    return order;
  }

  private void visit(int variable) {
    visited[variable] = true;
    for (int neighbour : graph.neighbours()[variable]) {
      visitedNeighbours[neighbour]++;
    }
  }

  private int bestNeighbour(int variable) {
    int best = -1;
    for (int neighbour : graph.neighbours()[variable]) {
      if (!visited[neighbour] && (best < 0 || rank(neighbour) > rank(best))) {
        best = neighbour;
      }
    }
    return best;
  }

  private long rank(int variable) {
    return (long) visitedNeighbours[variable] << Integer.SIZE | graph.degree(variable);
  }

  private int[] byFallingDegree() {
    long[] keys = new long[graph.size()];
    for (int variable = 0; variable < keys.length; variable++) {
      keys[variable] = (long) (keys.length - graph.degree(variable)) << Integer.SIZE | variable;
    }
    Arrays.sort(keys);
    int[] variables = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      variables[i] = (int) keys[i];
    }
    return variables;
  }
}
