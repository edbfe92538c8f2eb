package adopting.engine.schedule;

import adopting.engine.core.Outbox;
import adopting.engine.core.Phase;
import adopting.engine.core.ProofState;
import adopting.engine.core.message.BoundTable;
import adopting.engine.core.message.Message;
import adopting.engine.core.message.SweepMessage;
import adopting.engine.plan.SweepPlan;
import java.util.HashMap;
import java.util.Map;

/**
 * Joins one node's proof to the phases that run in sweeps. It gives a root the cost of each kept
 * assignment, and reports the proof's work, its bound and its end.
 */
final class ProofLink implements Phase {
  private final SweepPlan plan;
  private final ProofState state;
  private final ProofMeter meter;
  private final Phase tables;
  private final Phase search;
  private final Map<Integer, SweepMessage.TreeCost> partialCosts = new HashMap<>();
  private long tableChecks;
  private long searchChecks;
  private long bound;
  private boolean endReported;

  ProofLink(SweepPlan plan, ProofState state, ProofMeter meter, Phase tables, Phase search) {
    this.plan = plan;
    this.state = state;
    this.meter = meter;
    this.tables = tables;
    this.search = search;
  }

  @Override
  public void receive(int from, Message message, Outbox outbox) {
    if (message instanceof SweepMessage.TreeCost part) {
      SweepMessage.TreeCost sum =
          partialCosts.merge(part.assignment(), part, SweepMessage.TreeCost::plus);
      if (sum.nodes() == plan.treeNodes()) {
        partialCosts.remove(part.assignment());
        state.lowerUpperBound(sum.cost());
      }
    } else if (!(message instanceof SweepMessage)) {
      meter.countMessage(from, message instanceof BoundTable);
    }
  }

  @Override
  public boolean step(Outbox outbox) {
    meter.add(tables.checks() - tableChecks, search.checks() - searchChecks, state.bound() - bound);
    tableChecks = tables.checks();
    searchChecks = search.checks();
    bound = state.bound();
    meter.reportIfDue(state.isProven() && !endReported, outbox);
    endReported = state.isProven();
    return false;
  }

  @Override
  public long checks() {
    return 0;
  }
}
