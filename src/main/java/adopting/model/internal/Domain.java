package adopting.model.internal;

import adopting.model.InvalidProblemException;
import java.util.AbstractList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * Distinct values, with {@code indexOf} in constant time. Variables share one instead of copying
 * it.
 */
public abstract class Domain<T> extends AbstractList<T> implements RandomAccess {
  private Domain() {}

  public static <T> Domain<T> of(Collection<T> values) {
    return values instanceof Domain<T> domain ? domain : new Listed<>(List.copyOf(values));
  }

  /** The integers from {@code first} to {@code last} inclusive, which are not stored. */
  public static Domain<Integer> range(int first, int last) {
    long size = Math.max(0, (long) last - first + 1);
    if (size > Integer.MAX_VALUE) {
      throw new InvalidProblemException("the range " + first + ".." + last + " is too large");
    }
    return new Range(first, (int) size);
  }

  /** Whether the values are consecutive integers by construction. */
  public boolean isRange() {
    return this instanceof Range;
  }

  private static final class Range extends Domain<Integer> {
    private final int first;
    private final int size;

    Range(int first, int size) {
      this.first = first;
      this.size = size;
    }

    @Override
    public Integer get(int index) {
      return first + Objects.checkIndex(index, size);
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    public int indexOf(@Nullable Object value) {
      return value instanceof Integer number && number >= first && (long) number - first < size
          ? number - first
          : -1;
    }
  }

  private static final class Listed<T> extends Domain<T> {
    private final List<T> values;
    private final Map<T, Integer> positions = new HashMap<>();

    Listed(List<T> values) {
      this.values = values;
      for (T value : values) {
        if (positions.put(value, positions.size()) != null) {
          throw new InvalidProblemException("the value `" + value + "` is listed twice");
        }
      }
    }

    @Override
    public T get(int index) {
      return values.get(index);
    }

    @Override
    public int size() {
      return values.size();
    }

    @Override
    public int indexOf(@Nullable Object value) {
      return positions.getOrDefault(value, -1);
    }
  }
}
