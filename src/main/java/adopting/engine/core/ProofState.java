package adopting.engine.core;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.table.CostTable;
import java.util.List;
import java.util.Optional;

/** What the phases of one node tell each other about the proof. */
public final class ProofState {
  private Optional<List<CostTable>> tables = Optional.empty();
  private long upperBound = Costs.INFINITE;
  private long bound;
  private int level;
  private boolean proven;
  private int value;

  /** The tables from the node's subtree, once all have come and its own have gone. */
  public Optional<List<CostTable>> tables() {
    return tables;
  }

  public void setTables(List<CostTable> inbound) {
    tables = Optional.of(inbound);
  }

  /** The position of those tables' plan among the node's levels. */
  public int level() {
    return level;
  }

  /** Gives up the tables for those of a higher level. */
  public void enlargeTables(int higher) {
    level = higher;
    tables = Optional.empty();
  }

  /** At a root, the proven bound of its tree. */
  public long bound() {
    return bound;
  }

  public void setBound(long cost) {
    bound = cost;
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
