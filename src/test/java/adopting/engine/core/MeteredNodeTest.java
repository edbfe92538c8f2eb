package adopting.engine.core;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.engine.core.message.Envelope;
import adopting.engine.core.message.MessageKind;
import adopting.engine.plan.Inference;
import adopting.engine.plan.Ordering;
import adopting.engine.plan.Planner;
import adopting.engine.plan.Settings;
import adopting.engine.plan.Tuning;
import adopting.engine.plan.Variant;
import adopting.simulation.SimulatedRuntime;
import adopting.testing.Colourings;
import adopting.testing.Run;
import adopting.testing.TestSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;

class MeteredNodeTest {
  /**
   * A path of three nodes with one colour. Nodes 1 and 2 each make one check, at the same time. The
   * longest chain is an ok? to node 2, its nogood to node 1, and node 1's second nogood to node 0.
   */
  @Test
  void theClocksOfASmallRunAreThoseWorkedOutOnPaper() {
    Run run = run(100, 1, new ArrayList<>());
    assertThat(run.cycles()).isEqualTo(3);
    assertThat(sent(run, MessageKind.OK)).isEqualTo(2);
    assertThat(sent(run, MessageKind.NOGOOD)).isEqualTo(3);
    assertThat(run.checks()).isEqualTo(2);
    assertThat(most(run, NodeCounters::nccc)).isEqualTo(1);
    assertThat(most(run, NodeCounters::enccc)).isEqualTo(301);
  }

  @Test
  void theRatioLeadsFromNcccToCyclesAndChangesNoMessage() {
    List<Envelope> free = new ArrayList<>();
    Run withoutLatency = run(0, 2, free);
    assertThat(most(withoutLatency, NodeCounters::enccc))
        .isEqualTo(most(withoutLatency, NodeCounters::nccc));

    List<Envelope> dear = new ArrayList<>();
    Run slowNetwork = run(1_000_000, 2, dear);
    assertThat(most(slowNetwork, NodeCounters::enccc) / 1_000_000).isEqualTo(slowNetwork.cycles());
    assertThat(dear).hasSameSizeAs(free);
  }

  private static Run run(long checksPerLatency, int colours, List<Envelope> sent) {
    Settings settings =
        new Settings(
            Variant.PON,
            true,
            Ordering.GIVEN,
            0,
            0,
            0,
            new Inference(true, true),
            checksPerLatency,
            Tuning.DEFAULT);
    var path = Colourings.of(3, colours, Colourings.edge(0, 1, 1), Colourings.edge(1, 2, 1));
    return Run.of(
        Planner.plan(path, settings), new SimulatedRuntime(TestSettings.ROUNDS, 0, sent::add));
  }

  private static long sent(Run run, MessageKind kind) {
    return run.tallies().stream().mapToLong(tally -> tally.sent()[kind.ordinal()]).sum();
  }

  private static long most(Run run, ToLongFunction<NodeCounters> clock) {
    return run.tallies().stream().mapToLong(clock).max().orElseThrow();
  }
}
