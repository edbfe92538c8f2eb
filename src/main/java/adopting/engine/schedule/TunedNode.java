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
import java.util.ArrayList;
import java.util.List;

/** A {@code tuned} node under bound tables: its phases, which each get a step in turn. */
final class TunedNode implements Node {
  private final ProofState state = new ProofState();
  private final BucketElimination tables;
  private final BranchAndBound search;
  private final Share share;
  private final ProofGate gate;

  /** Those that run even while the proof pauses. */
  private final List<Phase> others = new ArrayList<>();

  private final List<Phase> phases = new ArrayList<>();

  /** A node that also runs {@code agentPhases} for its whole agent. */
  TunedNode(
      Share share, BucketPlan plan, ProofMeter meter, ProofGate gate, List<Phase> agentPhases) {
    this.share = share;
    this.gate = gate;
    tables = new BucketElimination(share, plan, state);
    search = new BranchAndBound(share, plan, state);
    plan.sweeps()
        .ifPresent(sweeps -> others.add(new ProofLink(sweeps, state, meter, tables, search)));
    others.addAll(agentPhases);
    phases.add(tables);
    phases.add(search);
    phases.addAll(others);
    if (share.branch().isRoot() && plan.levels().size() > 1) {
      gate.addRoot(share.node());
    }
  }

  /** Takes over the tables and nogoods that still hold after a change, or a lost host. */
  void inherit(TunedNode predecessor) {
    if (share.interrupted().isPresent()) {
      tables.resume(predecessor.tables);
    } else {
      tables.inherit(predecessor.tables);
    }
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
    boolean more = gate.admits(share.node()) && prove(outbox);
    for (Phase phase : others) {
      more |= phase.step(outbox);
    }
    return more;
  }

  private boolean prove(Outbox outbox) {
    boolean more = tables.step(outbox);
    search.step(outbox);
    // Once a root has its tables, none of that level is still on its way anywhere in its tree.
    if (share.branch().isRoot()
        && gate.level() > state.level()
        && state.tables().isPresent()
        && !state.isProven()
        && share.sweeps().orElseThrow().treeNodes() > 0) {
      search.forgetTables();
      tables.enlarge(gate.level(), outbox);
      search.announceRound(outbox);
      return true;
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
