package adopting.engine.schedule;

import adopting.engine.bnb.BranchAndBound;
import adopting.engine.bucket.BucketElimination;
import adopting.engine.core.Node;
import adopting.engine.core.Outbox;
import adopting.engine.core.Phase;
import adopting.engine.core.ProofState;
import adopting.engine.core.message.Message;
import adopting.engine.plan.BucketPlan;
import adopting.engine.plan.Share;
import adopting.engine.plan.SweepPlan;
import java.util.ArrayList;
import java.util.List;

/** A {@code tuned} node under bound tables: its phases, which each get a step in turn. */
final class TunedNode implements Node {
  private final ProofState state = new ProofState();
  private final BucketElimination tables;
  private final BranchAndBound search;
  private final List<Phase> phases = new ArrayList<>();

  /** A node that also runs {@code agentPhases} for its whole agent. */
  TunedNode(Share share, BucketPlan plan, ProofMeter meter, List<Phase> agentPhases) {
    tables = new BucketElimination(share, plan, state);
    search = new BranchAndBound(share, plan, state);
    phases.add(tables);
    phases.add(search);
    if (plan.sweeps().isPresent()) {
      SweepPlan sweeps = plan.sweeps().get();
      // Tables that will all but end the proof earn the sweeps nothing.
      boolean tablesEarn = sweeps.overview().workRatio() >= 100;
      phases.add(
          new ProofLink(
              sweeps, state, meter, () -> (tablesEarn ? tables.checks() : 0) + search.checks()));
    }
    phases.addAll(agentPhases);
  }

  /** Takes over the tables and nogoods that a change does not touch. */
  void inherit(TunedNode predecessor) {
    tables.inherit(predecessor.tables);
    search.inherit(predecessor.search);
    state.setValue(predecessor.value());
  }

  @Override
  public void receive(int from, Message message, Outbox outbox) {
    for (Phase phase : phases) {
      phase.receive(from, message, outbox);
    }
  }

  @Override
  public boolean think(Outbox outbox) {
    boolean more = false;
    for (Phase phase : phases) {
      more |= phase.step(outbox);
    }
    return more;
  }

  @Override
  public boolean drains() {
    return true;
  }

  @Override
  public int value() {
    return state.value();
  }

  @Override
  public long checks() {
    long checks = 0;
    for (Phase phase : phases) {
      checks += phase.checks();
    }
    return checks;
  }
}
