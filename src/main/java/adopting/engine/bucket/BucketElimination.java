package adopting.engine.bucket;

import adopting.engine.core.Outbox;
import adopting.engine.core.message.BoundTable;
import adopting.engine.core.table.CostTable;
import adopting.engine.plan.BucketPlan;
import adopting.engine.plan.Share;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The tables that a node receives from its subtree, and the building of its own from them. */
public final class BucketElimination {
  private final Share share;
  private final BucketPlan guide;
  private final Map<Long, CostTable> received = new HashMap<>();
  private final List<CostTable> inbound = new ArrayList<>();
  private boolean mustBuild = true;
  private @Nullable MiniBuckets building;
  private boolean ready;
  private long checks;

  public BucketElimination(Share share, BucketPlan guide) {
    this.share = share;
    this.guide = guide;
  }

  /** Takes over the tables that the revised plan does not rebuild. */
  public void inherit(BucketElimination predecessor) {
    mustBuild = guide.rebuilds();
    for (BucketPlan.Source source : guide.inbound()) {
      if (!source.rebuilt()) {
        received.put(key(source.origin(), source.bucket()), predecessor.table(source));
      }
    }
  }

  public void receive(int from, BoundTable message) {
    received.put(key(from, message.bucket()), message.table());
  }

  /** Does a step of building if it can, and returns whether it could do another at once. */
  public boolean work(Outbox outbox) {
    if (ready || received.size() < guide.inbound().size()) {
      return false;
    }
    if (building == null) {
      for (BucketPlan.Source source : guide.inbound()) {
        inbound.add(table(source));
      }
      if (!mustBuild) {
        ready = true;
        return false;
      }
      building = new MiniBuckets(share, guide, inbound);
    }
    if (!building.isDone()) {
      building.step(outbox);
    }
    ready = building.isDone();
    if (ready) {
      checks = building.checks();
      building = null;
    }
    return !ready;
  }

  /** Whether every table has come, and the node's own have gone. */
  public boolean isReady() {
    return ready;
  }

  /** Once ready, the tables in the order of the guide's sources. */
  public List<CostTable> inbound() {
    return inbound;
  }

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
