package adopting.engine.core.cost;

import java.util.Arrays;

/** Finds the assignments that a wide constraint's cost rests on, so that a nogood names no more. */
public final class Culprits {
  private Culprits() {}

  /**
   * Frees each suspect in turn, the last first, if the constraint still costs {@code cost} without
   * it. That takes one check for each.
   *
   * @param tuple the values, in the order of the scope; left as it was
   * @return the suspects that could not be freed
   */
  public static int[] among(int[] suspects, Factor factor, int[] tuple, long cost) {
    int[] partial = tuple.clone();
    int[] needed = new int[suspects.length];
    int first = needed.length;
    for (int i = suspects.length - 1; i >= 0; i--) {
      int place = factor.placeOf(suspects[i]);
      partial[place] = CostFunction.UNASSIGNED;
      if (factor.function().lowerBound(partial) < cost) {
        partial[place] = tuple[place];
        needed[--first] = suspects[i];
      }
    }
    return Arrays.copyOfRange(needed, first, needed.length);
  }
}
