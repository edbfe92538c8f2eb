package adopting.run;

import adopting.Progress;
import adopting.compile.CompiledProblem;
import adopting.engine.plan.Plan;

/** Whoever asked for a solve. The driver calls it on its own thread. */
@FunctionalInterface
public interface SolveListener {
  /** Whether to stop now. It is asked very often, and must stay true once it is. */
  boolean cancelled();

  /** The search is about to begin. */
  default void planned(CompiledProblem compiled, Plan plan) {}

  /** Called up to ten times a second, and once more with the solution's own figures. */
  default void progress(Progress progress) {}
}
