package adopting.engine.plan;

import adopting.engine.plan.Tuning.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Splits units into parts of similar size with few links between them.
 *
 * <p>Nodes are numbered along the tree, so a run of them is a few whole branches. It cuts the order
 * where fewest links cross, near even sizes, and then moves each unit that is tied more to another
 * part, as an owner of scattered variables may be.
 */
final class GraphPartitioner {

  private record Edge(int unit, int weight) {}

  private final int[] sizes;
  private final boolean sweeps;
  private final int parts;
  private final Tuning tuning;
  private final double evenShare;
  private final List<List<Edge>> edges = new ArrayList<>();

  private GraphPartitioner(Plan plan, PlacementUnits units, int parts) {
    this.sweeps = plan.sweeps().filter(SweepPlan.Overview::first).isPresent();
    this.sizes = units.sizes(node -> sweeps ? sweepLoad(plan.shares().get(node)) : 1);
    this.parts = parts;
    this.tuning = plan.shares().get(0).settings().tuning();
    this.evenShare = (double) Arrays.stream(sizes).sum() / parts;
    for (int unit = 0; unit < sizes.length; unit++) {
      edges.add(new ArrayList<>());
    }
    int[] unitOf = units.unitOf();
    for (Share share : plan.shares()) {
      for (int later : share.links()) {
        connect(unitOf[share.node()], unitOf[later], 1);
      }
      if (!share.branch().isRoot() && !sweeps) {
        connect(
            unitOf[share.node()],
            unitOf[share.branch().parent()],
            tuning.whole(Parameter.PLACEMENT_TREE_WEIGHT));
      }
    }
  }

  /** The part of each unit. No part is empty unless there are more parts than units. */
  static int[] split(Plan plan, PlacementUnits units, int wanted) {
    int parts = Math.min(wanted, units.count());
    if (parts <= 1) {
      return new int[units.count()];
    }
    GraphPartitioner splitter = new GraphPartitioner(plan, units, parts);
    int[] partOf = splitter.cut();
    // Moves that cut no more links lead on to better ones, so the last pass alone is strict.
    for (int pass = splitter.sweeps ? splitter.tuning.whole(Parameter.PLACEMENT_SWEEP_PASSES) : 0;
        pass >= 0;
        pass--) {
      splitter.refine(partOf, pass > 0);
    }
    return partOf;
  }

  /**
   * Agents that take turns wait for the busiest, so sweeps need them balanced by their constraints.
   */
  private static int sweepLoad(Share share) {
    return 1 + 4 * share.factors().size() + 2 * share.links().length;
  }

  private double slack() {
    return evenShare
        / tuning.get(sweeps ? Parameter.PLACEMENT_SWEEP_SLACK : Parameter.PLACEMENT_SLACK);
  }

  private void connect(int one, int other, int weight) {
    if (one != other && one != PlacementUnits.NONE && other != PlacementUnits.NONE) {
      edges.get(one).add(new Edge(other, weight));
      edges.get(other).add(new Edge(one, weight));
    }
  }

  private int[] cut() {
    long[] crossing = new long[sizes.length + 1];
    int[] nodesBefore = new int[sizes.length + 1];
    for (int unit = 0; unit < sizes.length; unit++) {
      nodesBefore[unit + 1] = nodesBefore[unit] + sizes[unit];
      crossing[unit + 1] = crossing[unit];
      for (Edge edge : edges.get(unit)) {
        crossing[unit + 1] += edge.unit() > unit ? edge.weight() : -edge.weight();
      }
    }
    int[] partOf = new int[sizes.length];
    int start = 0;
    for (int part = 0; part < parts - 1; part++) {
      int end = bestEnd(part, start, crossing, nodesBefore);
      Arrays.fill(partOf, start, end, part);
      start = end;
    }
    Arrays.fill(partOf, start, partOf.length, parts - 1);
    return partOf;
  }

  private int bestEnd(int part, int start, long[] crossing, int[] nodesBefore) {
    double target = (part + 1) * evenShare;
    double slack = slack();
    int last = sizes.length - (parts - 1 - part);
    int best = start + 1;
    for (int end = best + 1; end <= last && nodesBefore[end] <= target + slack; end++) {
      boolean tooSmall = nodesBefore[best] < target - slack;
      boolean nearer = Math.abs(nodesBefore[end] - target) < Math.abs(nodesBefore[best] - target);
      if (tooSmall
          || crossing[end] < crossing[best]
          || (crossing[end] == crossing[best] && nearer)) {
        best = end;
      }
    }
    return best;
  }

  private void refine(int[] partOf, boolean acceptsTies) {
    int[] load = new int[parts];
    for (int unit = 0; unit < sizes.length; unit++) {
      load[partOf[unit]] += sizes[unit];
    }
    double slack = slack();
    long[] weightTo = new long[parts];
    for (int unit = 0; unit < sizes.length; unit++) {
      int from = partOf[unit];
      if (load[from] - sizes[unit] < evenShare - slack) {
        continue;
      }
      Arrays.fill(weightTo, 0);
      for (Edge edge : edges.get(unit)) {
        weightTo[partOf[edge.unit()]] += edge.weight();
      }
      int to = from;
      for (int part = 0; part < parts; part++) {
        boolean tied = acceptsTies && weightTo[part] > 0 && weightTo[part] == weightTo[to];
        if ((weightTo[part] > weightTo[to] || (tied && part != from))
            && load[part] + sizes[unit] <= evenShare + slack) {
          to = part;
        }
      }
      partOf[unit] = to;
      load[from] -= sizes[unit];
      load[to] += sizes[unit];
    }
  }
}
