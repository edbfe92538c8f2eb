package adopting.expression;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeSet;

/** Encodes the strings of one problem's domains and expressions as numbers that sort like them. */
public final class StringCodes {
  /** Leaves room between two values of domains for all the literals of an expression. */
  private static final int GAP_BITS = 24;

  private final String[] sorted;
  private final Map<String, Boolean> booleanWords;

  /** {@code booleanWords} holds the words, such as {@code on}, that also mean true or false. */
  public StringCodes(Collection<String> inDomains, Map<String, Boolean> booleanWords) {
    TreeSet<String> all = new TreeSet<>(inDomains);
    all.add("");
    this.sorted = all.toArray(new String[0]);
    this.booleanWords = booleanWords;
  }

  /** The code of a value of some domain. */
  double code(String value) {
    Boolean truth = booleanWords.get(value);
    return truth != null
        ? Values.of(truth)
        : Values.text((long) Arrays.binarySearch(sorted, value) << GAP_BITS);
  }

  /** The constants for all the literals of one expression. */
  public Map<String, Expression> literals(Collection<String> literals) {
    Map<String, Expression> constants = new HashMap<>();
    for (String literal : new TreeSet<>(literals)) {
      int found = Arrays.binarySearch(sorted, literal);
      long below = (long) (-found - 2) << GAP_BITS;
      double code = found >= 0 ? code(literal) : Values.text(below + 1 + constants.size());
      constants.put(literal, Expression.leaf(Op.CONSTANT, code, literal));
    }
    return constants;
  }
}
