package adopting.run;

import adopting.Explanation;
import adopting.compile.CompiledProblem;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.Withheld;
import adopting.model.Assignment;
import adopting.model.Constraint;
import adopting.model.Problem;
import adopting.model.Variable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Puts explanations into the problem's own names. */
final class Explanations {
  private Explanations() {}

  /** The constraints that add to an assignment's cost, but for those that are private. */
  static Explanation costs(CompiledProblem compiled, Assignment assignment) {
    BitSet withheld = withheld(compiled);
    List<Constraint> constraints = compiled.problem().constraints();
    List<Explanation.Entry> entries = new ArrayList<>();
    for (int id = withheld.nextClearBit(0);
        id < constraints.size();
        id = withheld.nextClearBit(id + 1)) {
      BigDecimal cost = constraints.get(id).cost(assignment).value();
      if (cost.signum() != 0) {
        entries.add(entry(constraints.get(id), Optional.of(cost)));
      }
    }
    return new Explanation(Explanation.Kind.COSTS, entries);
  }

  /**
   * The constraints that forbid an attempt, but for those that are private. Without one, the first
   * values stand in.
   */
  static List<Explanation.Entry> broken(CompiledProblem compiled, Optional<int[]> attempt) {
    int[] values = attempt.orElseGet(() -> new int[compiled.instance().sizes().length]);
    BitSet ids = new BitSet();
    for (Factor factor : compiled.instance().factors()) {
      if (!(factor.function() instanceof Withheld) && factor.cost(values) == Costs.INFINITE) {
        ids.set(factor.id());
      }
    }
    return conflict(compiled.problem(), ids, Explanation.Kind.CONFLICT).constraints();
  }

  private static BitSet withheld(CompiledProblem compiled) {
    BitSet withheld = new BitSet();
    for (Factor factor : compiled.instance().factors()) {
      withheld.set(factor.id(), factor.function() instanceof Withheld);
    }
    return withheld;
  }

  static Explanation conflict(Problem problem, BitSet ids, Explanation.Kind kind) {
    List<Constraint> constraints = problem.constraints();
    return new Explanation(
        kind, ids.stream().mapToObj(id -> entry(constraints.get(id), Optional.empty())).toList());
  }

  private static Explanation.Entry entry(Constraint constraint, Optional<BigDecimal> cost) {
    List<Variable<?>> scope = constraint.scope();
    List<String> owners =
        constraint.owner().isPresent()
            ? List.of(constraint.owner().get())
            : scope.stream().flatMap(variable -> variable.owner().stream()).distinct().toList();
    List<String> variables = scope.stream().map(Variable::name).distinct().toList();
    return new Explanation.Entry(constraint.name(), variables, owners, cost);
  }
}
