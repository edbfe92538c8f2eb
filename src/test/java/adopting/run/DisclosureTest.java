package adopting.run;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.Options;
import adopting.compile.CompiledProblem;
import adopting.engine.core.cost.Instance;
import adopting.engine.plan.MaskedPlanner;
import adopting.engine.plan.Plan;
import adopting.engine.plan.Planner;
import adopting.engine.plan.Settings;
import adopting.jade.ontology.Solve;
import adopting.jade.transport.protocol.Disclosure;
import adopting.testing.Problems;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a party accepts, whatever the launcher deals. */
class DisclosureTest {
  @ParameterizedTest
  @CsvSource({
    "seed, 1, true, true, true, false",
    "private, true, false, true, true, false",
    "private, false, true, true, true, true",
    "table-limit, 0, true, false, false, false",
    "table-limit, 2, true, true, false, false",
    "table-limit, 1000, true, true, true, true",
  })
  void aPartyRunsOnlyWhatItAllows(
      String option,
      String value,
      boolean nogoods,
      boolean maskedSweeps,
      boolean maskedTables,
      boolean openTables) {
    Instance instance = CompiledProblem.of(Problems.graded(5, 0.8, 1)).instance();
    MaskedPlanner masked = new MaskedPlanner(instance, withTables(1000));
    Disclosure party = Disclosure.of(List.of(new Solve.Option(option, value)));
    Stream<Plan> plans =
        Stream.of(
            Planner.plan(instance, withTables(0)),
            masked.sweeps(),
            masked.tables().orElseThrow(),
            Planner.plan(instance, withTables(1000)));

    assertThat(plans.map(plan -> party.objectionTo(plan.shares().get(0)).isEmpty()))
        .containsExactly(nogoods, maskedSweeps, maskedTables, openTables);
  }

  private static Settings withTables(int limit) {
    return PlannedProblem.settings(Options.builder().tableLimit(limit).build());
  }
}
