package adopting.engine.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.compile.CompiledProblem;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.DenseTable;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.Instance;
import adopting.engine.core.message.Message;
import adopting.engine.core.message.MessageKind;
import adopting.engine.core.message.SweepMessage;
import adopting.engine.plan.Ordering;
import adopting.engine.plan.Plan;
import adopting.engine.plan.Planner;
import adopting.engine.plan.Variant;
import adopting.generate.Generators;
import adopting.run.AgentRuntime;
import adopting.simulation.Latency;
import adopting.simulation.SimulatedRuntime;
import adopting.testing.Colourings;
import adopting.testing.HardInstances;
import adopting.testing.HeardNotices;
import adopting.testing.Instances;
import adopting.testing.TestSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** All the phases together, on agents grouped at random and under random delays. */
class ScheduleTest {
  /** Gives the sweeps a long start, in short episodes, even on a tiny problem. */
  private static final String EAGER =
      "sweep_least_share=20,sweep_head_start=3000,sweep_batch_work=100,local_shortest=10,penalty_patience=30";

  @Property(tries = 500, seed = "1")
  void whateverIsAnnouncedIsTrueAndTheProofEnds(@ForAll long seed) {
    Instance instance = HardInstances.random(seed);
    Plan plan =
        HardInstances.plan(
            instance,
            seed,
            seed % 4 == 0 ? "" : EAGER + ",sweep_token_batches=" + (1 + (seed & 1) * 9));
    long optimum = Instances.optimum(instance);
    HeardNotices heard = new HeardNotices();
    SimulatedRuntime runtime =
        new SimulatedRuntime(new Latency(1, 1000), seed)
            .groupedBy(each -> HardInstances.groups(each, seed));

    assertThat(runtime.search(plan, false, heard)).isEqualTo(AgentRuntime.Ending.QUIESCENT);
    assertThat(heard.bound).isLessThanOrEqualTo(optimum);
    assertThat(heard.answer.candidates(plan))
        .allSatisfy(
            candidate ->
                assertThat(instance.cost(plan.variableValues(candidate.getKey())))
                    .isEqualTo(candidate.getValue()));
    assertThat(instance.cost(plan.variableValues(heard.answer.filledFrom(runtime, plan))))
        .isEqualTo(optimum);
  }

  /** Single moves cannot change one copy of a meeting without paying for the others. */
  @Test
  void equalitiesWrittenAsPenaltiesAreSubstitutedIfTheyCanHoldAndPaidIfNot() {
    for (int clashes = 0; clashes < 2; clashes++) {
      long[] costs =
          IntStream.range(0, 400).mapToLong(at -> at / 20 == at % 20 ? 0 : 10_000).toArray();
      List<Factor> factors = new ArrayList<>();
      for (int i = 0; i < 59; i++) {
        factors.add(
            new Factor(
                i,
                new int[] {i, i + 1},
                Instance.NOBODY,
                new DenseTable(new int[] {20, 20}, costs)));
      }
      factors.add(
          new Factor(
              59,
              new int[] {0},
              Instance.NOBODY,
              new DenseTable(
                  new int[] {20},
                  LongStream.range(0, 20).map(slot -> 1 + (slot + 5) % 20).toArray())));
      for (int end = 0; end < 2 * clashes; end++) {
        int only = 15 + end;
        long[] fixed =
            LongStream.range(0, 20).map(slot -> slot == only ? 0 : Costs.INFINITE).toArray();
        factors.add(
            new Factor(
                60 + end,
                new int[] {59 * end},
                Instance.NOBODY,
                new DenseTable(new int[] {20}, fixed)));
      }
      Plan plan =
          HardInstances.plan(
              Colourings.instance(Colourings.sizes(60, 20), factors), 1, "sweep_least_share=20");
      long optimum = 1 + 10_000L * clashes;
      HeardNotices heard = new HeardNotices();
      heard.enough =
          () ->
              heard.answer.candidates(plan).stream()
                  .anyMatch(candidate -> candidate.getValue() == optimum);
      new SimulatedRuntime(new Latency(1, 1000), 1).search(plan, false, heard);
      assertThat(heard.enough.getAsBoolean()).isTrue();
      assertThat(heard.bound).isLessThanOrEqualTo(optimum);
    }
  }

  @Test
  void withoutATreeSweepsAloneProveWhatTheirBoundReaches() {
    Instance instance = CompiledProblem.of(Generators.hardColouring(200, 400, 4, 1)).instance();
    Plan plan = HardInstances.plan(instance, 1, "tree_most_members=100");
    HeardNotices heard = new HeardNotices();
    List<MessageKind> sent = new ArrayList<>();
    SimulatedRuntime runtime =
        new SimulatedRuntime(
            new Latency(1, 1000), 1, envelope -> sent.add(envelope.message().kind()));

    assertThat(runtime.search(plan, false, heard)).isEqualTo(AgentRuntime.Ending.QUIESCENT);
    assertThat(heard.answer.candidates(plan))
        .anyMatch(candidate -> instance.cost(plan.variableValues(candidate.getKey())) == 0);
    assertThat(sent).containsOnly(MessageKind.SIMPLIFY, MessageKind.LOCAL_SEARCH);
    assertThat(plan.tables()).isEmpty();
  }

  @Test
  void anAllowedAssignmentComesBeforeAnyTableOrShift() {
    Instance instance = CompiledProblem.of(Generators.hardColouring(200, 400, 4, 1)).instance();
    Plan plan =
        Planner.plan(instance, TestSettings.of(Variant.TUNED, true, Ordering.AUTO, 16, 100, 1));
    HeardNotices heard = new HeardNotices();
    List<Message> before = new ArrayList<>();
    heard.enough =
        () ->
            heard.answer.candidates(plan).stream().anyMatch(candidate -> candidate.getValue() == 0);
    SimulatedRuntime runtime =
        new SimulatedRuntime(new Latency(1, 1000), 1, envelope -> before.add(envelope.message()));

    assertThat(runtime.search(plan, false, heard)).isEqualTo(AgentRuntime.Ending.STOPPED);
    assertThat(heard.enough.getAsBoolean()).isTrue();
    int kept =
        IntStream.range(0, before.size())
            .filter(i -> before.get(i) instanceof SweepMessage.Keep)
            .max()
            .orElseThrow();
    assertThat(before.stream().limit(kept).map(Message::kind).distinct())
        .containsExactly(MessageKind.SIMPLIFY, MessageKind.LOCAL_SEARCH);
  }
}
