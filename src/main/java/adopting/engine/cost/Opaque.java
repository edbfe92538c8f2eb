package adopting.engine.cost;

import java.util.function.ToLongFunction;

/** Costs computed by a user's code, which cannot leave the JVM that holds it. */
public record Opaque(ToLongFunction<int[]> code, long ceiling, boolean mayForbid)
    implements CostFunction {
  @Override
  public long cost(int[] tuple) {
    return code.applyAsLong(tuple);
  }
}
