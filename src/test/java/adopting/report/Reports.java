package adopting.report;

import adopting.Backend;
import adopting.Options;
import adopting.model.Constraint;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.run.RuntimeHandle;
import adopting.run.SolveResult;
import java.util.List;

/** Solves for the report's tests. */
final class Reports {
  static final String MARKUP =
      "</script><img src=x onerror=\"document.title='run'\"><!--{{script}}";

  private Reports() {}

  static Options.Builder simulated() {
    return Options.builder().runtime(Backend.SIMULATOR);
  }

  static SolveResult solve(Problem problem, Options.Builder options) {
    try (RuntimeHandle runtime = new RuntimeHandle(options.build())) {
      return runtime.solve(problem, () -> false);
    }
  }

  /** Has markup for every name, value and owner; its one constraint must cost 2. */
  static Problem ofMarkup() {
    Problem.Builder model = Problem.builder();
    Variable<String> x = model.variable(Variable.of(MARKUP, List.of(MARKUP, "b")).ownedBy(MARKUP));
    Variable<String> y = model.variable(Variable.of("__proto__", List.of("é")).ownedBy("other"));
    model.add(Constraint.hard(x, MARKUP::equals));
    model.add(Constraint.soft(x, y, (first, second) -> first.equals(MARKUP) ? 2 : 0).named(MARKUP));
    return model.build();
  }
}
