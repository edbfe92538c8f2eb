package adopting.engine.core.cost;

import java.util.function.ToLongFunction;

/** Costs computed by a user's code, which cannot leave the JVM that holds it. */
public record LambdaCost(ToLongFunction<int[]> code, long ceiling, boolean mayForbid)
    implements CostFunction {
  @Override
  public long cost(int[] tuple) {
    return code.applyAsLong(tuple);
  }
}
