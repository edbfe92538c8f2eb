package adopting.engine.bucket;

import adopting.engine.core.Outbox;
import adopting.engine.core.Phase;
import adopting.engine.core.ProofState;
import adopting.engine.core.message.BoundTable;
import adopting.engine.core.message.LargerTables;
import adopting.engine.core.message.Message;
import adopting.engine.core.table.CostTable;
import adopting.engine.plan.BucketPlan;
import adopting.engine.plan.Share;
import adopting.engine.plan.TablePlan;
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
  private record Key(int level, int origin, int bucket) {}

  private final Share share;
  private final ProofState state;
  private final List<TablePlan> levels;
  private final Map<Key, CostTable> received = new HashMap<>();

  /** The node's own tables, kept so that it can send them to a consumer that was lost. */
  private List<BoundTable> built = List.of();

  private boolean mustResend;
  private int missing;
  private boolean mustBuild = true;
  private @Nullable MiniBuckets building;
  private long checks;

  public BucketElimination(Share share, BucketPlan plan, ProofState state) {
    this.state = state;
    this.share = share;
    levels = plan.levels();
    share.interrupted().ifPresent(before -> state.enlargeTables(before.level()));
    missing = plan().inbound().size();
  }

  private TablePlan plan() {
    return levels.get(state.level());
  }

  /** Takes over the first tables, where the revised plan does not rebuild them. */
  public void inherit(BucketElimination predecessor) {
    mustBuild = plan().rebuilds();
    for (TablePlan.Source source : plan().inbound()) {
      if (!source.rebuilt()) {
        add(new Key(0, source.origin(), source.bucket()), predecessor.table(0, source));
      }
    }
  }

  /** Takes over what the same node had of these tables when a host was lost. */
  public void resume(BucketElimination survivor) {
    survivor.received.forEach(
        (key, table) -> {
          if (key.level() == state.level()) {
            add(key, table);
          }
        });
    if (survivor.state.level() == state.level() && !survivor.built.isEmpty()) {
      built = survivor.built;
      mustBuild = false;
      mustResend = true;
    }
  }

  @Override
  public void receive(int from, Message message, Outbox outbox) {
    if (message instanceof BoundTable table) {
      add(new Key(table.level(), from, table.bucket()), table.table());
    } else if (message instanceof LargerTables larger) {
      enlarge(larger.level(), outbox);
    }
  }

  private void add(Key key, CostTable table) {
    missing -= received.put(key, table) == null && key.level() == state.level() ? 1 : 0;
  }

  /** Moves the node's subtree on to a higher level. The first tables stay, for a re-solve. */
  public void enlarge(int level, Outbox outbox) {
    state.enlargeTables(level);
    received.keySet().removeIf(key -> key.level() > 0 && key.level() < level);
    missing = plan().inbound().size();
    mustBuild = true;
    mustResend = false;
    building = null;
    built = List.of();
    share.branch().children().forEach(child -> outbox.send(child.node(), new LargerTables(level)));
  }

  @Override
  public boolean step(Outbox outbox) {
    if (state.tables().isPresent() || missing > 0) {
      return false;
    }
    for (int i = 0; mustResend && i < built.size(); i++) {
      outbox.send(plan().buckets().get(i).consumer(), built.get(i));
    }
    if (building == null && mustBuild) {
      building = new MiniBuckets(share, plan(), state.level(), inbound());
    }
    if (building != null) {
      if (!building.isDone()) {
        building.step(outbox);
      }
      if (!building.isDone()) {
        return true;
      }
      checks += building.checks();
      built = building.results();
      building = null;
    }
    state.setTables(inbound());
    return false;
  }

  @Override
  public long checks() {
    return checks + (building == null ? 0 : building.checks());
  }

  private List<CostTable> inbound() {
    List<CostTable> tables = new ArrayList<>();
    for (TablePlan.Source source : plan().inbound()) {
      tables.add(table(state.level(), source));
    }
    return tables;
  }

  private CostTable table(int level, TablePlan.Source source) {
    CostTable table = received.get(new Key(level, source.origin(), source.bucket()));
    if (table == null) {
      throw new IllegalStateException("the table of node " + source.origin() + " is missing");
    }
    return table;
  }
}
