package adopting.engine.core.cost;

/** Stands, while shares travel, for a function that several of their constraints have in common. */
public record CommonFunction(int index) implements CostFunction {
  @Override
  public long cost(int[] tuple) {
    throw unresolved();
  }

  @Override
  public long ceiling() {
    throw unresolved();
  }

  @Override
  public boolean mayForbid() {
    throw unresolved();
  }

  private IllegalStateException unresolved() {
    return new IllegalStateException("common function " + index + " was not put back");
  }
}
