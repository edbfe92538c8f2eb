package adopting.engine.plan;

import adopting.engine.core.SortedInts;
import adopting.engine.core.cost.Instance;
import java.util.SplittableRandom;

/** Puts a problem's variables in order of priority. */
final class Orders {
  /** A try at a better order must cost far less than the table entries that it could save. */
  private static final double ENTRIES_PER_STEP = 100;

  /** So far from exact tables, the narrowest order is no better than the first. */
  private static final double HOPELESS_ENTRIES = 1e18;

  private static final long MOST_STEPS = 1_000_000;
  private static final double NOISE = 0.6;

  private Orders() {}

  static int[] of(Instance instance, Settings settings) {
    SplittableRandom random = new SplittableRandom(settings.seed());
    return switch (settings.ordering()) {
      case GIVEN -> SortedInts.upTo(instance.sizes().length);
      case RANDOM -> shuffled(instance.sizes().length, random);
      case DFS -> DepthFirstOrder.of(ConstraintGraph.of(instance));
      case MIN_FILL -> bestMinFill(instance, random);
      case AUTO ->
          settings.usesTables()
              ? bestMinFill(instance, random)
              : DepthFirstOrder.of(ConstraintGraph.of(instance));
    };
  }

  private static int[] bestMinFill(Instance instance, SplittableRandom random) {
    ConstraintGraph graph = ConstraintGraph.of(instance);
    int[] best = new int[0];
    double fewestEntries = Double.POSITIVE_INFINITY;
    long steps = 0;
    do {
      MinFillOrder attempt = new MinFillOrder(graph, steps == 0 ? 0 : NOISE, random);
      int[] order = attempt.order();
      Partition partition = Partition.of(instance, order);
      double entries = PseudoTree.of(partition.earlierNeighbours()).exactEntries(partition.sizes());
      if (steps == 0 || entries < fewestEntries) {
        best = order;
        fewestEntries = entries;
      }
      steps += 1 + attempt.steps() + instance.factors().size();
    } while (steps < MOST_STEPS
        && steps * ENTRIES_PER_STEP < fewestEntries
        && fewestEntries < HOPELESS_ENTRIES);
    return best;
  }

  private static int[] shuffled(int count, SplittableRandom random) {
    int[] order = SortedInts.upTo(count);
    for (int i = count - 1; i > 0; i--) {
      int other = random.nextInt(i + 1);
      int moved = order[i];
      order[i] = order[other];
      order[other] = moved;
    }
    return order;
  }
}
