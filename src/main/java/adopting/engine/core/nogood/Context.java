package adopting.engine.core.nogood;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * An immutable set of assignments to distinct variables.
 *
 * @param variables node ids in increasing order, so the highest priority comes first
 * @param values the value index of each
 */
public record Context(int[] variables, int[] values) {
  public static final Context EMPTY = new Context(new int[0], new int[0]);
  public static final int ABSENT = -1;

  public Context {
    if (variables.length != values.length) {
      throw new IllegalArgumentException("a context needs one value for each variable");
    }
  }

  /**
   * The assignments that {@code view} gives to {@code variables}, which are in increasing order.
   */
  public static Context of(int[] variables, IntUnaryOperator view) {
    int[] values = new int[variables.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = view.applyAsInt(variables[i]);
    }
    return new Context(variables, values);
  }

  /** Whether {@code view} gives each variable its value here, or {@link NogoodStore#ANY}. */
  public boolean fits(IntUnaryOperator view) {
    for (int i = 0; i < variables.length; i++) {
      int value = view.applyAsInt(variables[i]);
      if (value != values[i] && value != NogoodStore.ANY) {
        return false;
      }
    }
    return true;
  }

  public int size() {
    return variables.length;
  }

  /** The lowest-priority variable (section 3.1), or {@link #ABSENT} if there is none. */
  public int target() {
    return variables.length == 0 ? ABSENT : variables[variables.length - 1];
  }

  /** The value of {@code variable}, or {@link #ABSENT}. */
  public int valueOf(int variable) {
    int at = Arrays.binarySearch(variables, variable);
    return at < 0 ? ABSENT : values[at];
  }

  /** The assignments of both, which must agree wherever they overlap. */
  public Context union(Context other) {
    if (size() == 0 || other.size() == 0) {
      return size() == 0 ? other : this;
    }
    int[] joined = new int[size() + other.size()];
    int[] joinedValues = new int[joined.length];
    int length = 0;
    int i = 0;
    int j = 0;
    while (i < size() || j < other.size()) {
      int mine = i < size() ? variables[i] : Integer.MAX_VALUE;
      int theirs = j < other.size() ? other.variables[j] : Integer.MAX_VALUE;
      if (mine == theirs && values[i] != other.values[j]) {
        throw new IllegalArgumentException("contexts disagree on variable " + mine);
      }
      joined[length] = Math.min(mine, theirs);
      joinedValues[length++] = mine <= theirs ? values[i] : other.values[j];
      i += mine <= theirs ? 1 : 0;
      j += theirs <= mine ? 1 : 0;
    }
    return length == size()
        ? this
        : new Context(Arrays.copyOf(joined, length), Arrays.copyOf(joinedValues, length));
  }

  public Context without(int variable) {
    int at = Arrays.binarySearch(variables, variable);
    return at < 0 ? this : new Context(remove(variables, at), remove(values, at));
  }

  private static int[] remove(int[] array, int at) {
    int[] shorter = Arrays.copyOf(array, array.length - 1);
    System.arraycopy(array, at + 1, shorter, at, shorter.length - at);
    return shorter;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Context context
        && Arrays.equals(variables, context.variables)
        && Arrays.equals(values, context.values);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(variables) + Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < size(); i++) {
      text.append("<x").append(variables[i]).append(',').append(values[i]).append('>');
    }
    return text.toString();
  }
}
