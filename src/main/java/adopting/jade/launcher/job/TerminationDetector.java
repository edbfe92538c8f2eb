package adopting.jade.launcher.job;

import adopting.jade.transport.protocol.Payload;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Detects termination by counting the messages on each channel (Mattern's channel counting).
 *
 * <p>Suppose that every solver has reported itself idle, and that the last reports agree on every
 * channel. The first solver to wake after its report would have been woken by a message that was
 * sent before its sender's report, and so counted as sent but not as received. Hence none woke.
 */
final class TerminationDetector {
  private final int solvers;
  private final BitSet reported = new BitSet();

  /** Messages sent minus messages received, for each channel where they differ. */
  private final Map<Long, Long> balances = new HashMap<>();

  TerminationDetector(int solvers) {
    this.solvers = solvers;
  }

  /** Takes an idle report, with the messages that the solver counted since its last one. */
  void onIdleReport(int solver, List<Payload.ChannelCount> channels) {
    reported.set(solver);
    for (Payload.ChannelCount count : channels) {
      add(solver, count.peer(), count.sent());
      add(count.peer(), solver, -count.received());
    }
  }

  boolean isQuiescent() {
    return balances.isEmpty() && reported.cardinality() == solvers;
  }

  private void add(int from, int to, long messages) {
    long channel = (long) from * solvers + to;
    if (messages != 0 && balances.merge(channel, messages, Long::sum) == 0) {
      balances.remove(channel);
    }
  }
}
