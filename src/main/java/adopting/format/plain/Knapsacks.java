package adopting.format.plain;

import adopting.expression.WeightedSum;
import adopting.model.Constraint;
import adopting.model.Variable;
import adopting.model.internal.Tuples;
import adopting.model.internal.WeightedSumRule;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * States hard sums as {@code knapsack}, which every toulbar2 since 1.1 reads. It weighs variables
 * of two values, so a longer domain gets an added such variable for each of its weights.
 */
final class Knapsacks {
  /** Up to this many tuples, a table is better than added variables. */
  private static final long MAX_TABLE_TUPLES = 1 << 12;

  private final Map<String, Integer> positions = new HashMap<>();
  private final Map<Indicator, Integer> indicators = new LinkedHashMap<>();
  private final List<String> lines = new ArrayList<>();

  /** An added variable that is 1 where another takes one of some values. */
  private record Indicator(int variable, int size, BitSet values) {}

  Knapsacks(List<Variable<?>> variables) {
    variables.forEach(variable -> positions.put(variable.name(), positions.size()));
  }

  /** Takes a term if it is a hard limit or range, and is not better written as a table. */
  boolean add(Constraint term) {
    if (!(term.rule() instanceof WeightedSumRule rule)
        || rule.sum().allowedRange().isEmpty()
        || rule.sum().most() == 0) {
      return false;
    }
    int[] sizes = Tuples.sizes(term.scope());
    if (Tuples.count(sizes) <= MAX_TABLE_TUPLES
        && (sizes.length < WeightedSumRule.MIN_VARIABLES
            || Arrays.stream(sizes).anyMatch(size -> size > 2))) {
      return false;
    }
    WeightedSum.Piece range = rule.sum().allowedRange().get();
    if (range.from() == 0 && range.to() == rule.sum().most()) {
      // It always holds, so nothing would read the added variables.
      return true;
    }
    Map<Integer, Long> weights = new LinkedHashMap<>();
    long base = 0;
    for (int column = 0; column < sizes.length; column++) {
      long[] byValue = rule.sum().weights().get(column);
      base += byValue[0];
      weigh(positions.getOrDefault(term.scope().get(column).name(), -1), byValue, weights);
    }
    if (range.from() > 0) {
      lines.add(line(weights, 1, range.from() - base));
    }
    if (range.to() < rule.sum().most()) {
      lines.add(line(weights, -1, range.to() - base));
    }
    return true;
  }

  /** Adds what each value weighs more than the first. */
  private void weigh(int variable, long[] byValue, Map<Integer, Long> weights) {
    Map<Long, BitSet> byWeight = new TreeMap<>();
    for (int value = 1; value < byValue.length; value++) {
      if (byValue[value] != byValue[0]) {
        byWeight.computeIfAbsent(byValue[value] - byValue[0], weight -> new BitSet()).set(value);
      }
    }
    byWeight.forEach(
        (weight, values) ->
            weights.put(
                byValue.length == 2
                    ? variable
                    : indicator(new Indicator(variable, byValue.length, values)),
                weight));
  }

  private int indicator(Indicator wanted) {
    return indicators.computeIfAbsent(wanted, added -> positions.size() + indicators.size());
  }

  /** The weights, times {@code sign}, must add up to the limit times that sign, or more. */
  private static String line(Map<Integer, Long> weights, int sign, long limit) {
    StringBuilder line = new StringBuilder().append(weights.size());
    weights.keySet().forEach(variable -> line.append(' ').append(variable));
    line.append(" -1 knapsack ").append(sign * limit);
    weights.values().forEach(weight -> line.append(' ').append(sign * weight));
    return line.append('\n').toString();
  }

  int addedVariables() {
    return indicators.size();
  }

  int functions() {
    return indicators.size() + lines.size();
  }

  /** Writes the tables that tie the added variables, and then the knapsacks. */
  void write(Writer out, BigDecimal forbidden) throws IOException {
    for (Map.Entry<Indicator, Integer> added : indicators.entrySet()) {
      Indicator indicator = added.getKey();
      out.write(
          "2 %s %s %s %s\n"
              .formatted(indicator.variable(), added.getValue(), forbidden, indicator.size()));
      for (int value = 0; value < indicator.size(); value++) {
        out.write(value + (indicator.values().get(value) ? " 1 0\n" : " 0 0\n"));
      }
    }
    for (String line : lines) {
      out.write(line);
    }
  }
}
