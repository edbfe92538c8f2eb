package adopting;

import adopting.model.Assignment;
import adopting.model.Objective;
import adopting.model.Variable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * The result of one solve. Costs and bounds are exact, in the problem's own sign and units.
 *
 * @param status how the run ended
 * @param objective the problem's objective; empty if no problem could be read
 * @param cost the assignment's total; present when the status is OPTIMAL or FEASIBLE
 * @param bound what no assignment can beat; present when the status is OPTIMAL or FEASIBLE, and
 *     when it is UNKNOWN unless the run stopped before the constraints had been read
 * @param assignment a value for every variable; present whenever the cost is
 * @param algorithm the algorithm that ran
 * @param runtime what it ran on
 * @param metrics what the search cost
 * @param explanation present if it was asked for and there is an assignment or a proof of none
 * @param error what went wrong; present when the status is INVALID or FAILED
 * @param limits the table and nogood limits that were used; present once a {@code tuned} run is
 *     planned
 * @param broken when the status is UNKNOWN, the constraints that forbid the best attempt, but for
 *     those that participants keep private
 * @param roundingError the problem's {@link adopting.model.Problem#roundingError}: the status, the
 *     cost and the bound are those of the rounded costs
 */
public record Solution(
    Status status,
    Optional<Objective> objective,
    Optional<BigDecimal> cost,
    Optional<BigDecimal> bound,
    Optional<Assignment> assignment,
    Algorithm algorithm,
    Backend runtime,
    Metrics metrics,
    Optional<Explanation> explanation,
    Optional<String> error,
    Optional<Limits> limits,
    List<Explanation.Entry> broken,
    BigDecimal roundingError) {

  /** Keeps an unmodifiable copy of the broken constraints. */
  public Solution {
    broken = List.copyOf(broken);
  }

  /** A solution of a problem whose costs were not rounded. */
  public Solution(
      Status status,
      Optional<Objective> objective,
      Optional<BigDecimal> cost,
      Optional<BigDecimal> bound,
      Optional<Assignment> assignment,
      Algorithm algorithm,
      Backend runtime,
      Metrics metrics,
      Optional<Explanation> explanation,
      Optional<String> error,
      Optional<Limits> limits,
      List<Explanation.Entry> broken) {
    this(
        status,
        objective,
        cost,
        bound,
        assignment,
        algorithm,
        runtime,
        metrics,
        explanation,
        error,
        limits,
        broken,
        BigDecimal.ZERO);
  }

  /** A solution without limits or broken constraints. */
  public Solution(
      Status status,
      Optional<Objective> objective,
      Optional<BigDecimal> cost,
      Optional<BigDecimal> bound,
      Optional<Assignment> assignment,
      Algorithm algorithm,
      Backend runtime,
      Metrics metrics,
      Optional<Explanation> explanation,
      Optional<String> error) {
    this(
        status,
        objective,
        cost,
        bound,
        assignment,
        algorithm,
        runtime,
        metrics,
        explanation,
        error,
        Optional.empty(),
        List.of());
  }

  /**
   * Returns the value of one variable.
   *
   * @throws IllegalStateException if there is no assignment
   * @throws IllegalArgumentException if the variable is not the problem's
   */
  public <T> T value(Variable<T> variable) {
    if (assignment.isEmpty()) {
      throw new IllegalStateException("there is no assignment, for the result is " + this);
    }
    return assignment.get().get(variable);
  }

  /** Returns the distance from cost to bound in per cent, as {@link Progress#gap} defines it. */
  public Optional<BigDecimal> gap() {
    return new Progress(metrics.elapsed(), bound, cost, metrics.messages()).gap();
  }

  /** Returns a line for people, such as {@code OPTIMAL 12 {x=R, y=3}}. */
  @Override
  public String toString() {
    return status
        + cost.map(total -> " " + total.toPlainString()).orElse("")
        + assignment.map(values -> " " + values).orElse("")
        + error.map(cause -> ": " + cause).orElse("");
  }
}
