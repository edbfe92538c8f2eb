package adopting;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * The constraints behind a result, in the problem's order.
 *
 * @param kind what the constraints have in common
 * @param constraints the constraints themselves
 */
public record Explanation(Kind kind, List<Entry> constraints) {
  /** Keeps an unmodifiable copy of the constraints. */
  public Explanation {
    constraints = List.copyOf(constraints);
  }

  /** Returns the constraints' names. */
  public List<String> names() {
    return constraints.stream().map(Entry::name).toList();
  }

  /** What the constraints of an explanation have in common. */
  public enum Kind {
    /** Together they allow no assignment, and without any one of them the rest allow one. */
    MINIMAL_CONFLICT,
    /** Together they allow no assignment, but the solve stopped before all were shown to matter. */
    CONFLICT,
    /** Each adds something other than 0 to the cost of the solution's assignment. */
    COSTS
  }

  /**
   * One constraint.
   *
   * @param name its name; {@code c0}, {@code c1} and so on for those that were given none
   * @param variables the names of the variables in its scope
   * @param owners its owner if it has one, or else the owners of its variables
   * @param cost what it adds to the total; empty in a conflict
   */
  public record Entry(
      String name, List<String> variables, List<String> owners, Optional<BigDecimal> cost) {
    /** Keeps unmodifiable copies of the names. */
    public Entry {
      variables = List.copyOf(variables);
      owners = List.copyOf(owners);
    }
  }
}
