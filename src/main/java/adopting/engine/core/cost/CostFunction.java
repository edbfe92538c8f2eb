package adopting.engine.core.cost;

/**
 * The costs of one constraint, in {@code 0..Costs.INFINITE}. A tuple holds one value index for each
 * variable of the scope. Every kind but {@link LambdaCost} is plain data, and so can travel.
 */
public sealed interface CostFunction
    permits DenseTable, SparseTable, SumCost, FormulaCost, LambdaCost, Withheld, CommonFunction {
  /** Marks a variable without a value in a partial tuple. */
  int UNASSIGNED = -1;

  long cost(int[] tuple);

  /** A cost that no completion of {@code partial} goes below. */
  default long lowerBound(int[] partial) {
    return 0;
  }

  /** A finite cost that no allowed tuple exceeds. */
  long ceiling();

  /** False only if no tuple is forbidden. */
  boolean mayForbid();
}
