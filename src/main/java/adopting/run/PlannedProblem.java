package adopting.run;

import adopting.Combination;
import adopting.Options;
import adopting.compile.CompiledProblem;
import adopting.engine.plan.Inference;
import adopting.engine.plan.MaskedPlanner;
import adopting.engine.plan.Ordering;
import adopting.engine.plan.Plan;
import adopting.engine.plan.Planner;
import adopting.engine.plan.Settings;
import adopting.engine.plan.Tuning;
import adopting.engine.plan.Variant;
import adopting.model.Constraint;
import adopting.model.Problem;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/**
 * A problem with its plan.
 *
 * @param revision whether the nodes may keep what they learnt under the plan before
 * @param masking present if the plan is of masked sweeps; it can plan the tables that may follow
 */
record PlannedProblem(
    CompiledProblem compiled, Plan plan, boolean revision, Optional<MaskedPlanner> masking) {
  static Settings settings(Options options) {

    return new Settings(
        Variant.valueOf(options.algorithm().name()),
        options.thresholds(),
        Ordering.valueOf(options.order().name()),
        options.tableLimit().orElse(Settings.AUTOMATIC),
        options.nogoodLimit().orElse(Settings.AUTOMATIC),
        options.seed(),
        new Inference(options.combination() == Combination.A, options.optimiseNogoods()),
        options.latencyRatio(),
        Tuning.parse(System.getProperty("adopting.tuning", "")));
  }

  static PlannedProblem afresh(CompiledProblem compiled, Settings settings) {
    return new PlannedProblem(
        compiled, Planner.plan(compiled.instance(), settings), false, Optional.empty());
  }

  /** Masks are new in every search, so nothing that was learnt under old ones is of use. */
  static PlannedProblem masked(CompiledProblem compiled, Settings settings) {
    MaskedPlanner planner = new MaskedPlanner(compiled.instance(), settings);
    return new PlannedProblem(compiled, planner.sweeps(), false, Optional.of(planner));
  }

  /** Plans a changed problem, as a revision of this one where that is possible. */
  PlannedProblem next(CompiledProblem changed, Settings settings) {
    Optional<Plan> revised =
        isComparable(changed)
            ? Planner.revise(plan, changed.instance(), previousIds(changed.problem()), settings)
            : Optional.empty();
    return revised.isPresent()
        ? new PlannedProblem(changed, revised.get(), true, Optional.empty())
        : afresh(changed, settings);
  }

  private boolean isComparable(CompiledProblem changed) {
    Problem before = compiled.problem();
    return changed.hasUnitsOf(compiled)
        && changed.parties().equals(compiled.parties())
        && changed.problem().objective() == before.objective()
        && changed.problem().variables().equals(before.variables());
  }

  // For each constraint, its position before the change, or -1 if it is not the very same object.
  private int[] previousIds(Problem changed) {
    List<Constraint> before = compiled.problem().constraints();
    IdentityHashMap<Constraint, Integer> positions = new IdentityHashMap<>();
    for (int id = 0; id < before.size(); id++) {
      positions.put(before.get(id), id);
    }
    return changed.constraints().stream().mapToInt(c -> positions.getOrDefault(c, -1)).toArray();
  }
}
