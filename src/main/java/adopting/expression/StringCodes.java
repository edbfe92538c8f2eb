package adopting.expression;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Encodes the strings of one problem's domains and expressions as numbers that sort like them. */
public final class StringCodes {
  /** Leaves room between two values of domains for all the literals of an expression. */
  private static final int GAP_BITS = 24;

  private final String[] sorted;
  private final Map<String, Double> numericWords;

  /**
   * {@code numericWords} holds the words, such as {@code on} or {@code 9:30}, that mean numbers.
   */
  public StringCodes(Collection<String> inDomains, Map<String, Double> numericWords) {
    TreeSet<String> all = new TreeSet<>(inDomains);
    all.add("");
    this.sorted = all.toArray(new String[0]);
    this.numericWords = numericWords;
  }

  /** The code of a value of some domain. */
  double code(String value) {
    Double number = numericWords.get(value);
    return number != null
        ? number
        : Values.text((long) Arrays.binarySearch(sorted, value) << GAP_BITS);
  }

  /** Starts the strings of one expression, of which those given get codes in their order. */
  public Constants constants(Collection<String> known) {
    return new Constants(known);
  }

  /** The strings of one expression. One that was not known in advance may be out of order. */
  public final class Constants {
    private final Map<String, Expression> byText = new HashMap<>();
    private final Map<Double, String> byCode = new HashMap<>();
    private boolean ordered = true;

    private Constants(Collection<String> known) {
      new TreeSet<>(known).forEach(this::of);
      ordered = true;
    }

    public Expression of(String text) {
      Expression constant = byText.get(text);
      if (constant == null) {
        int found = Arrays.binarySearch(sorted, text);
        long below = (long) (-found - 2) << GAP_BITS;
        double code = found >= 0 ? code(text) : Values.text(below + 1 + byText.size());
        ordered &= found >= 0;
        constant = Expression.leaf(Op.CONSTANT, code, text);
        byText.put(text, constant);
        byCode.put(code, text);
      }
      return constant;
    }

    /** The string that an expression stands for, if it is such a constant. */
    public Optional<String> textOf(Expression constant) {
      if (constant.op() != Op.CONSTANT) {
        return Optional.empty();
      } else if (!constant.text().isEmpty()) {
        return Optional.of(constant.text());
      } else if (!Values.isText(constant.value())) {
        return Optional.empty();
      }
      String text = byCode.get(constant.value());
      return Optional.of(
          text != null ? text : sorted[(int) (Values.rank(constant.value()) >> GAP_BITS)]);
    }

    /** Whether all codes sort like their strings. If not, start again with {@link #all}. */
    public boolean areOrdered() {
      return ordered;
    }

    public Set<String> all() {
      return byText.keySet();
    }
  }
}
