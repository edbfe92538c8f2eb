package adopting.engine.plan;

import adopting.engine.core.SortedInts;
import adopting.engine.plan.Tuning.Parameter;
import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.SplittableRandom;

/**
 * An order built from its end, by eliminating the variable whose neighbours lack the fewest edges
 * among themselves. Ties go to the variable with the fewest constraints left, so that the most
 * constrained variables come first.
 */
final class MinFillOrder {

  private record Candidate(double score, int variable) implements Comparable<Candidate> {
    @Override
    public int compareTo(Candidate other) {
      int byScore = Double.compare(score, other.score);
      return byScore != 0 ? byScore : Integer.compare(other.variable, variable);
    }
  }

  private final ConstraintGraph graph;
  private final int[][] neighbours;
  private final int hopelessDegree;
  private final double mostSteps;
  private final long[] fill;
  private final int[] constraintsLeft;
  private final double[] bias;
  private final double[] scores;
  private final boolean[] eliminated;
  private final PriorityQueue<Candidate> queue = new PriorityQueue<>();
  private boolean tracksFill = true;
  private long steps;

  /** A {@code noise} above 0 scales each variable's fill by up to that share, for another try. */
  MinFillOrder(ConstraintGraph graph, double noise, SplittableRandom random, Tuning tuning) {
    hopelessDegree = tuning.whole(Parameter.ORDER_HOPELESS_DEGREE);
    this.graph = graph;
    mostSteps = tuning.get(Parameter.ORDER_FILL_STEPS) + 100.0 * graph.size();
    neighbours = graph.neighbours().clone();
    fill = new long[graph.size()];
    constraintsLeft = new int[graph.size()];
    bias = new double[graph.size()];
    scores = new double[graph.size()];
    eliminated = new boolean[graph.size()];
    Arrays.fill(scores, -1);
    for (int variable = 0; variable < graph.size(); variable++) {
      constraintsLeft[variable] = graph.degree(variable);
      bias[variable] = 1 + noise * random.nextDouble();
      fill[variable] = missingEdges(variable);
      enqueue(variable);
    }
  }

  int[] order() {
    int[] order = new int[graph.size()];
    int unplaced = order.length;
    while (unplaced > 0) {
      Candidate next = queue.remove();
      int variable = next.variable();
      if (eliminated[variable] || next.score() != scores[variable]) {
        continue;
      }
      order[--unplaced] = variable;
      eliminate(variable);
    }
    return order;
  }

  /** The work done, in set operations, for a caller that budgets its tries. */
  long steps() {
    return steps;
  }

  private long missingEdges(int variable) {
    long degree = graph.degree(variable);
    if (degree > 8L * hopelessDegree) {
      // An overestimate only delays a hub, which belongs at the top anyway.
      return degree * degree;
    }
    long present = 0;
    for (int neighbour : neighbours[variable]) {
      present += common(variable, neighbour).length;
    }
    return (degree * (degree - 1) - present) / 2;
  }

  private void eliminate(int variable) {
    eliminated[variable] = true;
    for (int neighbour : graph.neighbours()[variable]) {
      constraintsLeft[neighbour]--;
    }
    if (tracksFill && (neighbours[variable].length > hopelessDegree || steps > mostSteps)) {
      tracksFill = false;
      enqueueAll(SortedInts.upTo(graph.size()));
    }
    if (tracksFill) {
      removeAndConnect(variable);
    } else {
      enqueueAll(graph.neighbours()[variable]);
    }
  }

  private void removeAndConnect(int variable) {
    int[] clique = neighbours[variable];
    int[] affected = clique;
    for (int i = 0; i < clique.length && fill[variable] > 0; i++) {
      for (int j = i + 1; j < clique.length; j++) {
        if (!SortedInts.contains(neighbours[clique[i]], clique[j])) {
          affected = SortedInts.union(affected, connect(clique[i], clique[j]));
        }
      }
    }
    for (int member : clique) {
      fill[member] -= neighbours[member].length - clique.length;
      neighbours[member] = SortedInts.without(neighbours[member], variable);
    }
    enqueueAll(affected);
  }

  /** Adds an edge, and returns the variables that no longer miss it. */
  private int[] connect(int a, int b) {
    int[] common = common(a, b);
    for (int third : common) {
      fill[third]--;
    }
    fill[a] += neighbours[a].length - common.length;
    fill[b] += neighbours[b].length - common.length;
    neighbours[a] = SortedInts.union(neighbours[a], new int[] {b});
    neighbours[b] = SortedInts.union(neighbours[b], new int[] {a});
    return common;
  }

  private int[] common(int a, int b) {
    steps += Math.min(neighbours[a].length, neighbours[b].length);
    return SortedInts.intersection(neighbours[a], neighbours[b]);
  }

  private void enqueueAll(int[] variables) {
    for (int variable : variables) {
      enqueue(variable);
    }
  }

  private void enqueue(int variable) {
    double tieBreak = 1 - 1 / (constraintsLeft[variable] + bias[variable]);
    double score = (tracksFill ? fill[variable] * bias[variable] : 0) + tieBreak;
    if (!eliminated[variable] && score != scores[variable]) {
      scores[variable] = score;
      queue.add(new Candidate(score, variable));
      steps++;
    }
  }
}
