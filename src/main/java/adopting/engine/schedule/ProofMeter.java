package adopting.engine.schedule;

import adopting.engine.plan.Tuning;
import adopting.engine.plan.Tuning.Parameter;
import java.util.function.IntPredicate;

/**
 * Adds up the work of one agent's nodes on the proof, so that the coordinator hears of it rarely.
 */
final class ProofMeter {
  private final IntPredicate isLocal;
  private final long messageWork;
  private final long remoteWork;
  private final long mostUnreported;
  private long reported;
  private long unreported;

  /** A meter for the agent whose nodes pass the test. */
  ProofMeter(IntPredicate isLocal, Tuning tuning) {
    this.isLocal = isLocal;
    remoteWork = tuning.whole(Parameter.SWEEP_BATCH_WORK);
    messageWork = tuning.whole(Parameter.PROOF_MESSAGE_WORK);
    mostUnreported = tuning.whole(Parameter.PROOF_REPORT_WORK);
  }

  void countMessage(int from) {
    unreported += isLocal.test(from) ? messageWork : remoteWork;
  }

  /** Counts checks, and returns how much to report now, or 0. Early reports come sooner. */
  long addChecks(long checks) {
    unreported += 2 * checks;
    if (unreported < Math.min(mostUnreported, 16 * messageWork + reported / 4)) {
      return 0;
    }
    long due = unreported;
    reported += due;
    unreported = 0;
    return due;
  }
}
