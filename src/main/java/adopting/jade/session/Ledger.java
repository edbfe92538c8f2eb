package adopting.jade.session;

import adopting.jade.protocol.Parcel;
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
final class Ledger {
  private final int solvers;
  private final BitSet reported = new BitSet();

  /** Sent less received, for the channels where that is not zero. */
  private final Map<Long, Long> balances = new HashMap<>();

  Ledger(int solvers) {
    this.solvers = solvers;
  }

  /** Takes an idle report, with the posts since that solver's last one. */
  void idle(int solver, List<Parcel.Flow> flows) {
    reported.set(solver);
    for (Parcel.Flow flow : flows) {
      add(solver, flow.peer(), flow.sent());
      add(flow.peer(), solver, -flow.received());
    }
  }

  boolean isQuiescent() {
    return balances.isEmpty() && reported.cardinality() == solvers;
  }

  private void add(int from, int to, long posts) {
    long channel = (long) from * solvers + to;
    if (posts != 0 && balances.merge(channel, posts, Long::sum) == 0) {
      balances.remove(channel);
    }
  }
}
