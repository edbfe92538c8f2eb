package adopting.format.plain;

import adopting.expression.WeightedSum;
import adopting.format.text.Limit;
import adopting.format.text.LimitCounter;
import adopting.format.text.Place;
import adopting.format.text.WordScanner;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Variable;
import adopting.model.internal.AllDifferent;
import adopting.model.internal.SumTerms;
import adopting.model.internal.Tuples;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads the cost functions of WCSP that a keyword names. */
final class WcspKeywords {
  private final WordScanner words;
  private final LimitCounter limits;
  private final BigDecimal upperBound;

  WcspKeywords(WordScanner words, LimitCounter limits, BigDecimal upperBound) {
    this.words = words;
    this.limits = limits;
    this.upperBound = upperBound;
  }

  /** Reads a function from its keyword on. */
  Constraint function(List<Variable<?>> scope) throws IOException {
    String word = words.next("a keyword");
    String keyword = word.toLowerCase(Locale.ROOT);
    return switch (keyword) {
      case "knapsack", "knapsackp", "knapsackv" -> knapsack(keyword, scope);
      case "salldiff" -> allDifferent(scope);
      default ->
          throw words.error(
              "the keyword (global) cost function "
                  + Place.quote(word)
                  + " is not supported; knapsack, knapsackp, knapsackv and salldiff are");
    };
  }

  /** The weights of the values taken must reach the capacity. */
  private Constraint knapsack(String keyword, List<Variable<?>> scope) throws IOException {
    Place start = words.place();
    limits.add(Limit.TUPLES, Arrays.stream(Tuples.sizes(scope)).asLongStream().sum(), start);
    BigDecimal capacity = words.nextDecimal("the capacity of a knapsack");
    SumTerms terms = new SumTerms();
    scope.forEach(terms::include);
    if (keyword.equals("knapsackv")) {
      triples(scope, terms);
    } else {
      for (Variable<?> variable : scope) {
        boolean listed = keyword.equals("knapsackp");
        for (long left = listed ? count("a number of values") : 1; left > 0; left--) {
          weigh(variable, listed ? words.nextWhole("a value") : 1, terms);
        }
      }
    }
    return start.locating(() -> terms.limited(new WeightedSum.Limit(capacity, false, null)));
  }

  private void triples(List<Variable<?>> scope, SumTerms terms) throws IOException {
    Map<String, Variable<?>> byName = new HashMap<>();
    scope.forEach(variable -> byName.put(variable.name(), variable));
    for (long left = count("a number of weighted values"); left > 0; left--) {
      long number = words.nextWhole("the number of a variable");
      Variable<?> variable = byName.get("x" + number);
      if (variable == null) {
        throw words.error("the variable `" + number + "` is not in the scope of this knapsack");
      }
      weigh(variable, words.nextWhole("a value"), terms);
    }
  }

  /** As in toulbar2, a value that the variable lacks is never taken. */
  private void weigh(Variable<?> variable, long value, SumTerms terms) throws IOException {
    BigDecimal weight = words.nextDecimal("a weight");
    if (value >= 0 && value < variable.values().size()) {
      terms.add(variable, (int) value, weight);
    }
  }

  private long count(String what) throws IOException {
    long count = words.nextWhole(what);
    if (count < 0) {
      throw words.error(what + " cannot be negative, but is `" + count + "`");
    }
    return count;
  }

  private Constraint allDifferent(List<Variable<?>> scope) throws IOException {
    String measure = words.next("the measure of salldiff");
    boolean byVariable = measure.equalsIgnoreCase("var");
    if (!byVariable && !measure.equalsIgnoreCase("dec") && !measure.equalsIgnoreCase("decbi")) {
      throw words.error(
          "the measure of salldiff is var, dec or decbi, not " + Place.quote(measure));
    }
    BigDecimal cost = words.nextDecimal("the cost of salldiff");
    Place place = words.place();
    if (cost.compareTo(upperBound) >= 0) {
      return Constraint.allDifferent(scope);
    } else if (cost.signum() < 0) {
      throw place.error("the cost of salldiff cannot be negative, but is " + Place.quote(cost));
    } else if (Set.copyOf(scope).size() < scope.size()) {
      throw place.error("a variable stands twice in the scope of a soft salldiff");
    }
    AllDifferent different = new AllDifferent(scope);
    long largest = Arrays.stream(Tuples.sizes(scope)).max().orElse(0);
    if (byVariable) {
      limits.addTuples(largest * largest, scope.size(), place);
    } else {
      limits.addTuples(largest * scope.size() * scope.size() / 2, 2, place);
    }
    return Constraint.ofRule(
        scope,
        place.locating(
            () ->
                byVariable
                    ? different.perRepeat(Cost.of(cost))
                    : different.perPair(Cost.of(cost))));
  }
}
