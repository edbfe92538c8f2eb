package adopting.engine.bucket;

import adopting.engine.core.Outbox;
import adopting.engine.core.Phase;
import adopting.engine.core.ProofState;
import adopting.engine.core.message.BoundTable;
import adopting.engine.core.message.Message;
import adopting.engine.core.table.CostTable;
import adopting.engine.plan.BucketPlan;
import adopting.engine.plan.Share;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Mini-bucket elimination (Dechter and Rish, 2003) up the pseudo-tree: a node waits for the tables
 * of its subtree, and builds its own from them.
 */
public final class BucketElimination implements Phase {
  private final Share share;
  private final ProofState state;
  private final BucketPlan plan;
  private final Map<Long, CostTable> received = new HashMap<>();
  private final List<CostTable> inbound = new ArrayList<>();
  private boolean mustBuild = true;
  private @Nullable MiniBuckets building;

  private long checks;

  public BucketElimination(Share share, BucketPlan plan, ProofState state) {
    this.state = state;
    this.share = share;
    this.plan = plan;
  }

  /** Takes over the tables that the revised plan does not rebuild. */
  public void inherit(BucketElimination predecessor) {
    mustBuild = plan.rebuilds();
    for (BucketPlan.Source source : plan.inbound()) {
      if (!source.rebuilt()) {
        received.put(key(source.origin(), source.bucket()), predecessor.table(source));
      }
    }
  }

  @Override
  public void receive(int from, Message message, Outbox outbox) {
    if (message instanceof BoundTable table) {
      received.put(key(from, table.bucket()), table.table());
    }
  }

  @Override
  public boolean step(Outbox outbox) {
    if (state.tables().isPresent()
        || state.tablesDeferred()
        || received.size() < plan.inbound().size()) {
      return false;
    }
    if (building == null) {
      for (BucketPlan.Source source : plan.inbound()) {
        inbound.add(table(source));
      }
      if (!mustBuild) {
        state.setTables(inbound);
        return false;
      }
      building = new MiniBuckets(share, plan, inbound);
    }
    if (!building.isDone()) {
      building.step(outbox);
    }
    if (!building.isDone()) {
      return true;
    }
    checks = building.checks();
    building = null;
    state.setTables(inbound);
    return false;
  }

  @Override
  public long checks() {
    return building == null ? checks : building.checks();
  }

  private CostTable table(BucketPlan.Source source) {
    CostTable table = received.get(key(source.origin(), source.bucket()));
    if (table == null) {
      throw new IllegalStateException("the table of node " + source.origin() + " is missing");
    }
    return table;
  }

  private static long key(int origin, int bucket) {
    return (long) origin << Integer.SIZE | bucket;
  }
}
