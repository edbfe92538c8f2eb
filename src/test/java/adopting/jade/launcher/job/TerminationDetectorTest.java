package adopting.jade.launcher.job;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.jade.transport.protocol.Payload.ChannelCount;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TerminationDetectorTest {
  private static final int SOLVERS = 4;

  /** A solver of a random computation, whose reports reach the launcher late. */
  private static final class Solver {
    final List<Integer> inbox = new ArrayList<>();
    final List<ChannelCount> unreported = new ArrayList<>();
    final Queue<List<ChannelCount>> reports = new ArrayDeque<>();
    boolean busy = true;
    boolean owesReport = true;
  }

  @Property(tries = 500, seed = "1")
  void announcesTheEndWhenItHasComeAndNeverBefore(@ForAll long seed) {
    Random random = new Random(seed);
    List<Solver> solvers = new ArrayList<>();
    for (int i = 0; i < SOLVERS; i++) {
      solvers.add(new Solver());
    }
    TerminationDetector termination = new TerminationDetector(SOLVERS);
    int messagesLeft = random.nextInt(30);
    for (int step = 0; step < 20_000 && !termination.isQuiescent(); step++) {
      int index = random.nextInt(SOLVERS);
      Solver solver = solvers.get(index);
      int act = random.nextInt(5);
      if (act == 0 && solver.busy && messagesLeft-- > 0) {
        int peer = (index + 1 + random.nextInt(SOLVERS - 1)) % SOLVERS;
        solver.unreported.add(new ChannelCount(peer, 1, 0));
        solvers.get(peer).inbox.add(index);
      } else if (act == 1 && !solver.inbox.isEmpty()) {
        solver.unreported.add(new ChannelCount(solver.inbox.remove(0), 0, 1));
        solver.busy = true;
        solver.owesReport = true;
      } else if (act == 2) {
        solver.busy = false;
      } else if (act == 3 && !solver.busy && solver.owesReport) {
        solver.reports.add(List.copyOf(solver.unreported));
        solver.unreported.clear();
        solver.owesReport = false;
      } else if (act == 4 && !solver.reports.isEmpty()) {
        termination.onIdleReport(index, solver.reports.remove());
      }
    }
    assertThat(termination.isQuiescent()).isTrue();
    assertThat(solvers).allMatch(solver -> !solver.busy && solver.inbox.isEmpty());
  }

  @Test
  void equalTotalsOnDifferentChannelsAreNotTheEnd() {
    TerminationDetector termination = new TerminationDetector(3);
    termination.onIdleReport(0, List.of(new ChannelCount(1, 1, 0)));
    termination.onIdleReport(1, List.of());
    termination.onIdleReport(2, List.of(new ChannelCount(1, 0, 1)));
    assertThat(termination.isQuiescent()).isFalse();
  }
}
