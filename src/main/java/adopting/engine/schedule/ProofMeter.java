package adopting.engine.schedule;

import adopting.engine.plan.Tuning;
import adopting.engine.plan.Tuning.Parameter;

/**
 * Adds up the work of one agent's nodes on the proof, so that the coordinator hears of it rarely.
 */
final class ProofMeter {
  private final long messageWork;
  private final long mostUnreported;
  private long reported;
  private long unreported;

  ProofMeter(Tuning tuning) {
    messageWork = tuning.whole(Parameter.PROOF_MESSAGE_WORK);
    mostUnreported = tuning.whole(Parameter.PROOF_REPORT_WORK);
  }

  /** Counts work, and returns how much to report now, or 0. Early reports come sooner. */
  long add(long messages, long checks) {
    unreported += messages * messageWork + 2 * checks;
    if (unreported < Math.min(mostUnreported, 16 * messageWork + reported / 4)) {
      return 0;
    }
    long due = unreported;
    reported += due;
    unreported = 0;
    return due;
  }
}
