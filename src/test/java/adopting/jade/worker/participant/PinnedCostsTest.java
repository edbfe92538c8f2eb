package adopting.jade.worker.participant;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.compile.CompiledProblem;
import adopting.engine.core.cost.CostFunction;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.Instance;
import adopting.jade.testing.ParticipantGroup;
import adopting.model.Constraint;
import adopting.model.Variable;
import adopting.model.internal.Tuples;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PinnedCostsTest {
  @Test
  void tablesSumsAndWideLambdasCostWhatTheyDoAtThePinnedValues() {
    List<Variable<Integer>> all =
        IntStream.range(0, 12).mapToObj(i -> Variable.range("v" + i, 0, 4)).toList();
    Instance instance =
        CompiledProblem.of(
                ParticipantGroup.of(
                    Constraint.soft(all.get(5), all.get(2), (x, y) -> 7 * x + y),
                    Constraint.hard(all.get(0), all.get(1), (x, y) -> x < y),
                    Constraint.sum(all, value -> value).costOver(20, 3),
                    Constraint.soft(all, at -> at.get(all.get(3)) * at.get(all.get(9)))))
            .instance();
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int[] values = random.ints(all.size(), 0, 5).toArray();
      int[] pinned = Arrays.stream(values).map(v -> random.nextBoolean() ? v : -1).toArray();
      int[] seen = IntStream.range(0, all.size()).map(i -> pinned[i] < 0 ? values[i] : 0).toArray();
      for (Factor factor : instance.factors()) {
        CostFunction restricted = PinnedCosts.of(instance, factor, pinned);
        assertThat(restricted.cost(Tuples.pick(seen, factor.scope())))
            .isEqualTo(factor.cost(values));
      }
    }
  }
}
