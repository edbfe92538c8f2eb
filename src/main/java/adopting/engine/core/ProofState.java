package adopting.engine.core;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.table.CostTable;
import java.util.List;
import java.util.Optional;

/** What the phases of one node tell each other about the proof. */
public final class ProofState {
  private Optional<List<CostTable>> tables = Optional.empty();
  private long upperBound = Costs.INFINITE;
  private boolean tablesDeferred;
  private boolean proven;
  private int value;

  /** The tables from the node's subtree, once all have come and its own have gone. */
  public Optional<List<CostTable>> tables() {
    return tables;
  }

  public void setTables(List<CostTable> inbound) {
    tables = Optional.of(inbound);
  }

  /** Whether building tables must wait for a first assignment. */
  public boolean tablesDeferred() {
    return tablesDeferred;
  }

  public void deferTables(boolean deferred) {
    tablesDeferred = deferred;
  }

  /** At a root, the cost of the best known assignment to its tree. */
  public long upperBound() {
    return upperBound;
  }

  public void lowerUpperBound(long cost) {
    upperBound = Math.min(upperBound, cost);
  }

  /** At a root, whether the proof of its tree is over. */
  public boolean isProven() {
    return proven;
  }

  public void endProof() {
    proven = true;
  }

  /** The value that the proof is trying, or has settled on. */
  public int value() {
    return value;
  }

  public void setValue(int chosen) {
    value = chosen;
  }
}
