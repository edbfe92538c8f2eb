package adopting.engine.plan;

import adopting.engine.core.SortedInts;
import adopting.engine.core.cost.Instance;
import adopting.engine.plan.Tuning.Parameter;
import java.util.SplittableRandom;

/** Puts a problem's variables in order of priority. */
final class Orders {

  private Orders() {}

  static int[] of(Instance instance, Settings settings) {
    SplittableRandom random = new SplittableRandom(settings.seed());
    return switch (settings.ordering()) {
      case GIVEN -> SortedInts.upTo(instance.sizes().length);
      case RANDOM -> shuffled(instance.sizes().length, random);
      case DFS -> DepthFirstOrder.of(ConstraintGraph.of(instance));
      case MIN_FILL -> bestMinFill(instance, random, settings.tuning());
      case AUTO ->
          settings.usesTables()
              ? bestMinFill(instance, random, settings.tuning())
              : DepthFirstOrder.of(ConstraintGraph.of(instance));
    };
  }

  private static int[] bestMinFill(Instance instance, SplittableRandom random, Tuning tuning) {
    ConstraintGraph graph = ConstraintGraph.of(instance);
    int[] best = new int[0];
    double fewestEntries = Double.POSITIVE_INFINITY;
    long steps = 0;
    do {
      MinFillOrder attempt =
          new MinFillOrder(
              graph, steps == 0 ? 0 : tuning.get(Parameter.ORDER_NOISE), random, tuning);
      int[] order = attempt.order();
      Partition partition = Partition.of(instance, order);
      double entries =
          PseudoTree.within(partition.earlierNeighbours(), tuning.get(Parameter.TREE_MOST_MEMBERS))
              .map(tree -> tree.exactEntries(partition.sizes()))
              .orElse(Double.POSITIVE_INFINITY);
      if (steps == 0 || entries < fewestEntries) {
        best = order;
        fewestEntries = entries;
      }
      steps += 1 + attempt.steps() + instance.factors().size();
    } while (steps < tuning.get(Parameter.ORDER_MOST_STEPS)
        && steps * tuning.get(Parameter.ORDER_ENTRIES_PER_STEP) < fewestEntries
        && fewestEntries < tuning.get(Parameter.ORDER_HOPELESS_ENTRIES));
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
