package adopting.engine.core;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.table.CostTable;
import java.util.List;
import java.util.Optional;

/** What the phases of one node tell each other. */
public final class NodeState {
  public static final int NO_VALUE = -1;

  /** How the proof of a node's tree stands. Only a root knows that it has ended. */
  public enum Proof {
    RUNNING,
    /** It found the optimum itself, or that nothing is allowed. */
    SOLVED,
    /** It showed that nothing beats the incumbent. */
    INCUMBENT_OPTIMAL
  }

  private Optional<List<CostTable>> tables = Optional.empty();
  private Proof proof = Proof.RUNNING;
  private long upperBound = Costs.INFINITE;
  private boolean tablesDeferred;
  private boolean descentWanted;
  private int descentValue = NO_VALUE;
  private int value;
  private int finalValue = NO_VALUE;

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

  public void setUpperBound(long cost) {
    upperBound = cost;
  }

  public Proof proof() {
    return proof;
  }

  public void endProof(Proof ending) {
    proof = ending;
  }

  /** At a root, asks for a greedy descent through the tables. */
  public void requestDescent() {
    descentWanted = true;
  }

  /** Whether a descent was asked for since the last call. */
  public boolean takeDescentRequest() {
    boolean wanted = descentWanted;
    descentWanted = false;
    return wanted;
  }

  /** The node's value in the descent, or {@link #NO_VALUE}. */
  public int descentValue() {
    return descentValue;
  }

  public void setDescentValue(int chosen) {
    descentValue = chosen;
  }

  public int value() {
    return finalValue == NO_VALUE ? value : finalValue;
  }

  /** Sets a value that proposals still in flight cannot replace. */
  public void setFinalValue(int chosen) {
    finalValue = chosen;
  }

  public void setValue(int chosen) {
    value = chosen;
  }
}
