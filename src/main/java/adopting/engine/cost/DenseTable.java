package adopting.engine.cost;

/** A cost for every tuple, the last variable varying fastest. */
public record DenseTable(int[] sizes, long[] costs) implements CostFunction {
  @Override
  public long cost(int[] tuple) {
    int index = 0;
    for (int i = 0; i < sizes.length; i++) {
      index = index * sizes[i] + tuple[i];
    }
    return costs[index];
  }

  @Override
  public long ceiling() {
    long highest = 0;
    for (long cost : costs) {
      if (cost < Costs.INFINITE) {
        highest = Math.max(highest, cost);
      }
    }
    return highest;
  }

  @Override
  public boolean mayForbid() {
    for (long cost : costs) {
      if (cost >= Costs.INFINITE) {
        return true;
      }
    }
    return false;
  }
}
