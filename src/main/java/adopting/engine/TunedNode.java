package adopting.engine;

import adopting.engine.bnb.BranchAndBound;
import adopting.engine.bnb.GreedyDescent;
import adopting.engine.bucket.BucketElimination;
import adopting.engine.core.Node;
import adopting.engine.core.NodeState;
import adopting.engine.core.Outbox;
import adopting.engine.core.Phase;
import adopting.engine.core.message.Message;
import adopting.engine.local.LocalSearch;
import adopting.engine.plan.BucketPlan;
import adopting.engine.plan.Share;
import java.util.ArrayList;
import java.util.List;

/** Schedules the phases of a {@code tuned} node under bound tables. */
final class TunedNode implements Node {
  private final NodeState state = new NodeState();
  private final BucketElimination tables;
  private final BranchAndBound search;
  private final List<Phase> phases = new ArrayList<>();
  private final List<Phase> schedule = new ArrayList<>();

  TunedNode(Share share, BucketPlan plan) {
    tables = new BucketElimination(share, plan, state);
    search = new BranchAndBound(share, plan, state);
    Phase descent = new GreedyDescent(search, state);
    if (plan.localSearch().isEmpty()) {
      schedule.addAll(List.of(tables, search));
    } else {
      LocalSearch local = new LocalSearch(share, plan.localSearch().get(), state);
      schedule.addAll(List.of(local, tables, descent, local.follower(), search, local.follower()));
    }
    schedule.stream().distinct().forEach(phases::add);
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
    for (Phase phase : schedule) {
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
