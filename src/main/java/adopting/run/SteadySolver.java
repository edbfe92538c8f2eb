package adopting.run;

import adopting.Options;
import adopting.Steadiness;
import adopting.compile.ChangeCosts;
import adopting.model.Assignment;
import adopting.model.Cost;
import adopting.model.InvalidProblemException;
import adopting.model.Problem;
import adopting.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Solves problems in turn on one runtime, each held to the answer before it if that is asked. */
public final class SteadySolver {
  /** The position of a variable that has no previous value. */
  public static final int NO_VALUE = -1;

  private final RuntimeHandle runtime;
  private final Options options;
  private final ChangeCosts changeCosts = new ChangeCosts();
  private Optional<Assignment> last = Optional.empty();

  public SteadySolver(RuntimeHandle runtime, Options options) {
    this.runtime = runtime;
    this.options = options;
  }

  /**
   * The position of each variable's previous value, or {@link #NO_VALUE}.
   *
   * @throws InvalidProblemException if a pinned variable no longer has its previous value
   */
  public static int[] positions(
      Problem problem, Assignment previous, Predicate<Variable<?>> pinned) {
    Map<String, Object> values = previous.asMap();
    int[] positions = new int[problem.variables().size()];
    for (int i = 0; i < positions.length; i++) {
      Variable<?> variable = problem.variables().get(i);
      Object value = values.get(variable.name());
      positions[i] = value == null ? NO_VALUE : variable.values().indexOf(value);
      if (value != null && positions[i] == NO_VALUE && pinned.test(variable)) {
        throw new InvalidProblemException(
            "`" + variable + "` is pinned, but `" + value + "` is no longer one of its values");
      }
    }
    return positions;
  }

  /** Solves as a {@link Driver} does, and like it never throws. */
  public SolveResult solve(
      Problem problem, Optional<Steadiness> steadiness, SolveListener listener) {
    Problem held;
    try {
      held =
          steadiness
              .map(wanted -> changeCosts.addTo(problem, changes(problem, wanted)))
              .orElse(problem);
    } catch (InvalidProblemException e) {
      return SolveResult.invalid(options, String.valueOf(e.getMessage()));
    }
    SolveResult result = runtime.solve(held, new TieBreaking(listener));
    last = result.solution().assignment().or(() -> last);
    return new SolveResult(
        TieBreaking.concluded(result.solution()),
        result.compiled(),
        result.plan(),
        result.traffic(),
        result.history(),
        result.stages());
  }

  private List<ChangeCosts.Change> changes(Problem problem, Steadiness wanted) {
    Optional<Assignment> previous = wanted.previous().or(() -> last);
    int[] positions =
        previous.map(values -> positions(problem, values, wanted::isPinned)).orElse(new int[0]);
    List<ChangeCosts.Change> changes = new ArrayList<>();
    for (int i = 0; i < positions.length; i++) {
      Variable<?> variable = problem.variables().get(i);
      if (positions[i] != NO_VALUE) {
        changes.add(new ChangeCosts.Change(variable, positions[i], Cost.ZERO));
        Cost cost = wanted.isPinned(variable) ? Cost.FORBIDDEN : Cost.of(wanted.priceOf(variable));
        if (!cost.equals(Cost.ZERO)) {
          changes.add(new ChangeCosts.Change(variable, positions[i], cost));
        }
      }
    }
    return changes;
  }
}
