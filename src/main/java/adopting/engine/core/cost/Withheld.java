package adopting.engine.core.cost;

/** Stands, outside its owner, for a private constraint. The owner swaps in the real costs. */
public record Withheld() implements CostFunction {
  @Override
  public long cost(int[] tuple) {
    throw new IllegalStateException("only its owner can evaluate a private constraint");
  }

  @Override
  public long ceiling() {
    return Costs.INFINITE - 1;
  }

  @Override
  public boolean mayForbid() {
    return true;
  }
}
