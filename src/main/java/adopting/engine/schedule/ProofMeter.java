package adopting.engine.schedule;

import adopting.engine.core.Outbox;
import adopting.engine.core.message.SweepMessage;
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
  private long tableWork;
  private long searchWork;
  private long boundGain;

  /** A meter for the agent whose nodes pass the test. */
  ProofMeter(IntPredicate isLocal, Tuning tuning) {
    this.isLocal = isLocal;
    remoteWork = tuning.whole(Parameter.SWEEP_BATCH_WORK);
    messageWork = tuning.whole(Parameter.PROOF_MESSAGE_WORK);
    mostUnreported = tuning.whole(Parameter.PROOF_REPORT_WORK);
  }

  void countMessage(int from, boolean isTable) {
    long work = isLocal.test(from) ? messageWork : remoteWork;
    tableWork += isTable ? work : 0;
    searchWork += isTable ? 0 : work;
  }

  void add(long tableChecks, long searchChecks, long gain) {
    tableWork += 2 * tableChecks;
    searchWork += 2 * searchChecks;
    boundGain = Math.min(boundGain + gain, Long.MAX_VALUE / 4);
  }

  /** Reports if a tree has {@code ended} or much has been done. Early reports come sooner. */
  void reportIfDue(boolean ended, Outbox outbox) {
    long work = tableWork + searchWork;
    if (ended || work >= Math.min(mostUnreported, 16 * messageWork + reported / 4)) {
      outbox.send(
          0, new SweepMessage.ProofProgress(tableWork, searchWork, boundGain, ended ? 1 : 0));
      reported += work;
      tableWork = 0;
      searchWork = 0;
      boundGain = 0;
    }
  }
}
