package adopting.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import adopting.engine.core.NodeCounters;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.Instance;
import adopting.engine.core.cost.LambdaCost;
import adopting.engine.core.message.AddLink;
import adopting.engine.core.message.Envelope;
import adopting.engine.core.message.Message;
import adopting.engine.plan.Ordering;
import adopting.engine.plan.Plan;
import adopting.engine.plan.Variant;
import adopting.run.RunFailure;
import adopting.testing.Colourings;
import adopting.testing.Run;
import adopting.testing.TestSettings;
import adopting.wire.Compact;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SimulatedRuntimeTest {
  private static final Latency INTERNET = new Latency(150, 250);
  private static final Plan PLAN =
      Colourings.plan(Colourings.random(1, 9, 3, 0.6, 1), Variant.YOS, Ordering.DFS);

  @Test
  void theSameSeedGivesTheSameMessagesAndAnotherDoesNot() {
    assertThat(transcript(INTERNET, 7)).isEqualTo(transcript(INTERNET, 7));
    assertThat(transcript(INTERNET, 7)).isNotEqualTo(transcript(INTERNET, 8));
    assertThat(transcript(TestSettings.ROUNDS, 7)).isEqualTo(transcript(TestSettings.ROUNDS, 8));
  }

  @Test
  void inRoundsTheClockIsTheCyclesTimesTheLatency() {
    SimulatedRuntime runtime = new SimulatedRuntime(new Latency(30, 30), 0);
    long cycles = Run.of(PLAN, runtime).cycles();
    assertThat(cycles).isGreaterThan(10);
    assertThat(runtime.traffic().simulatedMillis()).hasValue(30 * cycles);
  }

  @Test
  void delaysFillTheirRangeAndNoMessageOvertakesOnItsChannel() {
    Network network = new DelayingNetwork(INTERNET, 3);
    for (int serial = 0; serial < 5000; serial++) {
      network.post(new Envelope(serial % 50, 50 + serial % 49, 1, 0, 0, new AddLink(0, serial)));
    }
    LongSummaryStatistics arrivals = new LongSummaryStatistics();
    Map<List<Integer>, Long> lastOnChannel = new HashMap<>();
    while (!network.isEmpty()) {
      Envelope envelope = network.take();
      assertThat(network.nowMillis()).isGreaterThanOrEqualTo(arrivals.getMax());
      arrivals.accept(network.nowMillis());
      long serial = ((AddLink) envelope.message()).stamp();
      Long before = lastOnChannel.put(List.of(envelope.from(), envelope.to()), serial);
      assertThat(before == null || before < serial).isTrue();
    }
    assertThat(List.of(arrivals.getMin(), arrivals.getMax(), arrivals.getCount()))
        .containsExactly(150L, 250L, 5000L);
  }

  @Test
  void talliesAgreeWithWhatAnObserverCounts() {
    List<Envelope> sent = new ArrayList<>();
    Run run = Run.of(PLAN, new SimulatedRuntime(INTERNET, 0, sent::add));
    assertThat(run.messages()).isEqualTo(sent.size());
    assertThat(run.cycles()).isEqualTo(sent.stream().mapToLong(Envelope::depth).max().orElse(0));
    assertThat(run.tallies().stream().mapToLong(NodeCounters::bytes).sum())
        .isEqualTo(sent.stream().mapToLong(e -> encode(e).length).sum());
  }

  @Test
  void aConstraintThatThrowsFailsTheRunWithItsCause() {
    LambdaCost broken =
        new LambdaCost(
            tuple -> {
              throw new IllegalStateException("the calendar is locked");
            },
            1,
            false);
    Factor factor = new Factor(0, new int[] {0, 1}, Instance.NOBODY, broken);
    Plan plan =
        Colourings.plan(
            Colourings.instance(new int[] {2, 2}, List.of(factor)), Variant.YOS, Ordering.DFS);
    assertThatThrownBy(() -> Run.of(plan, new SimulatedRuntime(INTERNET, 0)))
        .isInstanceOf(RunFailure.class)
        .hasMessageContaining("the calendar is locked");
  }

  private static List<String> transcript(Latency latency, long seed) {
    List<Envelope> sent = new ArrayList<>();
    Run.of(PLAN, new SimulatedRuntime(latency, seed, sent::add));
    return sent.stream()
        .map(e -> e.from() + ">" + e.to() + " " + HexFormat.of().formatHex(encode(e)))
        .toList();
  }

  private static byte[] encode(Envelope envelope) {
    return Compact.encode(Message.class, envelope.message());
  }
}
