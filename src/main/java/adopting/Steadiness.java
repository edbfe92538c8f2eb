package adopting;

import adopting.model.Assignment;
import adopting.model.Cost;
import adopting.model.Variable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * How a new answer is held to the previous one. Immutable.
 *
 * <pre>{@code
 * session.solve(changed, Steadiness.fewestChanges().price(3).pin(boardMeeting));
 * }</pre>
 *
 * <p>Among equally good assignments, one that changes the fewest variables is chosen; that never
 * shows in a cost or a bound. Prices and pins are constraints of the problem, named {@code change
 * of x} and {@code pin of x}, so the prices that are paid are part of the cost. A variable that had
 * no value in the previous answer is free.
 */
public final class Steadiness {
  private static final Steadiness FEWEST_CHANGES =
      new Steadiness(BigDecimal.ZERO, Map.of(), Set.of(), Optional.empty());

  private final BigDecimal price;
  private final Map<String, BigDecimal> prices;
  private final Set<String> pinned;
  private final Optional<Assignment> previous;

  private Steadiness(
      BigDecimal price,
      Map<String, BigDecimal> prices,
      Set<String> pinned,
      Optional<Assignment> previous) {
    this.price = price;
    this.prices = prices;
    this.pinned = pinned;
    this.previous = previous;
  }

  /** Keeps previous values among equal optima, with no prices and no pins. */
  public static Steadiness fewestChanges() {
    return FEWEST_CHANGES;
  }

  /**
   * Returns a copy that charges this much for each variable that changes, unless the variable has a
   * price of its own. When maximising, it is subtracted.
   *
   * @throws IllegalArgumentException if the price is negative or not finite
   */
  public Steadiness price(double each) {
    return new Steadiness(exact(each), prices, pinned, previous);
  }

  /**
   * Returns a copy that charges this much if the variable of this name changes.
   *
   * @throws IllegalArgumentException if the price is negative or not finite
   */
  public Steadiness price(Variable<?> variable, double ofChange) {
    Map<String, BigDecimal> more = new HashMap<>(prices);
    more.put(variable.name(), exact(ofChange));
    return new Steadiness(price, more, pinned, previous);
  }

  /**
   * Returns a copy under which these variables keep their previous values. If one no longer has
   * that value, the result is {@code INVALID}.
   */
  public Steadiness pin(Variable<?>... variables) {
    Set<String> more = new HashSet<>(pinned);
    Arrays.stream(variables).map(Variable::name).forEach(more::add);
    return new Steadiness(price, prices, more, previous);
  }

  /** Returns a copy that takes these values, matched by name, in the place of the last answer. */
  public Steadiness from(Assignment values) {
    return new Steadiness(price, prices, pinned, Optional.of(values));
  }

  /** Returns what a change of this variable costs. */
  public BigDecimal priceOf(Variable<?> variable) {
    return prices.getOrDefault(variable.name(), price);
  }

  /** Returns whether this variable is pinned. */
  public boolean isPinned(Variable<?> variable) {
    return pinned.contains(variable.name());
  }

  /** Returns the values that were given to {@link #from}, if any were. */
  public Optional<Assignment> previous() {
    return previous;
  }

  private static BigDecimal exact(double price) {
    if (!Double.isFinite(price) || price < 0) {
      throw new IllegalArgumentException(
          "a price of change must be 0 or more, not "
              + price
              + "; to forbid a change, pin the variable");
    }
    return Cost.of(price).value();
  }
}
