package adopting.engine.schedule;

import adopting.engine.core.Outbox;
import adopting.engine.core.Phase;
import adopting.engine.core.ProofState;
import adopting.engine.core.message.Message;
import adopting.engine.core.message.SweepMessage;
import adopting.engine.plan.SweepPlan;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongSupplier;

/**
 * Joins one node's proof to the phases that run in sweeps. It holds the tables back until they may
 * start, gives a root the cost of each kept assignment, and reports the proof's work and its end.
 */
final class ProofLink implements Phase {
  private final SweepPlan plan;
  private final ProofState state;
  private final ProofMeter meter;
  private final LongSupplier proofChecks;
  private final Map<Integer, SweepMessage.TreeCost> partialCosts = new HashMap<>();

  private long checksSeen;
  private boolean endReported;

  ProofLink(SweepPlan plan, ProofState state, ProofMeter meter, LongSupplier proofChecks) {
    this.plan = plan;
    this.state = state;
    this.meter = meter;
    this.proofChecks = proofChecks;
    state.deferTables(plan.overview().first());
  }

  @Override
  public void receive(int from, Message message, Outbox outbox) {
    if (message instanceof SweepMessage.StartTables) {
      state.deferTables(false);
    } else if (message instanceof SweepMessage.TreeCost part) {
      SweepMessage.TreeCost sum =
          partialCosts.merge(part.assignment(), part, SweepMessage.TreeCost::plus);
      if (sum.nodes() == plan.treeNodes()) {
        partialCosts.remove(part.assignment());
        state.lowerUpperBound(sum.cost());
      }
    } else if (!(message instanceof SweepMessage)) {
      meter.countMessage(from);
    }
  }

  @Override
  public boolean step(Outbox outbox) {
    long checks = proofChecks.getAsLong();
    long work = meter.addChecks(checks - checksSeen);

    checksSeen = checks;
    boolean ended = state.isProven() && !endReported;
    if (work > 0 || ended) {
      endReported |= ended;
      outbox.send(0, new SweepMessage.ProofProgress(work, ended ? 1 : 0));
    }
    return false;
  }

  @Override
  public long checks() {
    return 0;
  }
}
