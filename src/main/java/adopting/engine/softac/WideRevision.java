package adopting.engine.softac;

import adopting.engine.core.cost.Costs;
import adopting.engine.shift.MinMarginals;
import adopting.engine.softac.CostNetwork.Wide;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.WorkCounter;
import java.util.Arrays;

/**
 * Moves costs from a sum, or from a constraint on more than two variables, onto its variables. The
 * offsets of a capacity are its prices, so they delete values here as any cost does.
 */
final class WideRevision {
  private final LocalProblem problem;
  private final WorkCounter counter;
  private final long[] marginals;

  WideRevision(CostNetwork network, WorkCounter counter) {
    problem = network.problem;
    this.counter = counter;
    marginals = new long[network.largestDomain];
  }

  /** Returns whether any cost moved. It stops at a variable that has no value left. */
  boolean revise(DiveState state, Wide wide, long gap) {
    int[] scope = wide.constraint().scope();
    int open = 0;
    int lastOpen = 0;
    for (int place = 0; place < scope.length; place++) {
      open += state.size(scope[place]) > 1 ? 1 : 0;
      lastOpen = state.size(scope[place]) > 1 ? place : lastOpen;
    }
    counter.checks(2L * scope.length);
    if (open <= 1) {
      evaluate(state, wide, lastOpen);
      return project(state, wide, lastOpen, gap);
    }
    MinMarginals solver = wide.constraint().marginals().orElse(null);
    return solver != null && projectAll(state, wide, solver, gap);
  }

  /** Gives the exact costs, which a coarse sum and a constraint without a table give only here. */
  private void evaluate(DiveState state, Wide wide, int open) {
    int[] scope = wide.constraint().scope();
    int[] tuple = new int[scope.length];
    long fixed = 0;
    for (int place = 0; place < scope.length; place++) {
      tuple[place] = state.value(scope[place], 0);
      fixed += place == open ? 0 : state.cells[wide.offsetsAt()[place] + tuple[place]];
    }
    for (int i = 0; i < state.size(scope[open]); i++) {
      int value = state.value(scope[open], i);
      tuple[open] = value;
      long cost = wide.constraint().function().cost(tuple);
      marginals[value] =
          cost == Costs.INFINITE
              ? cost
              : cost * problem.resolution() + fixed + state.cells[wide.offsetsAt()[open] + value];
    }
    counter.checks((20L + 2L * scope.length) * state.size(scope[open]));
  }

  private boolean projectAll(DiveState state, Wide wide, MinMarginals solver, long gap) {
    int[] scope = wide.constraint().scope();
    load(state, wide, solver, true);
    // Unary costs are of more use on their variables, unless they raise the bound here.
    boolean moved = solver.least() > 0;
    if (moved) {
      extend(state, wide);
    } else {
      load(state, wide, solver, false);
    }
    for (int place : solver.order()) {
      solver.compute(place, marginals);
      moved |= project(state, wide, place, gap);
      if (state.size(scope[place]) == 0) {
        break;
      }
      load(state, wide, solver, place, false);
    }
    return moved;
  }

  private void load(DiveState state, Wide wide, MinMarginals solver, boolean withUnary) {
    for (int place = 0; place < wide.offsetsAt().length; place++) {
      load(state, wide, solver, place, withUnary);
    }
  }

  private void load(DiveState state, Wide wide, MinMarginals solver, int place, boolean withUnary) {
    int variable = wide.constraint().scope()[place];
    Arrays.fill(marginals, 0, problem.size(variable), Costs.INFINITE);
    for (int i = 0; i < state.size(variable); i++) {
      int value = state.value(variable, i);
      marginals[value] =
          state.cells[wide.offsetsAt()[place] + value]
              + (withUnary && problem.isOwn(variable) ? state.unary(variable, value) : 0);
    }
    solver.setOffsets(place, marginals);
    counter.checks(10 + 4L * problem.size(variable));
  }

  private void extend(DiveState state, Wide wide) {
    int[] scope = wide.constraint().scope();
    for (int place = 0; place < scope.length; place++) {
      for (int i = 0; problem.isOwn(scope[place]) && i < state.size(scope[place]); i++) {
        int value = state.value(scope[place], i);
        long cost = state.unary(scope[place], value);
        if (cost > 0) {
          state.add(wide.offsetsAt()[place] + value, cost);
          state.addUnary(scope[place], value, -cost);
        }
      }
    }
  }

  private boolean project(DiveState state, Wide wide, int place, long gap) {
    int variable = wide.constraint().scope()[place];
    boolean moved = false;
    for (int i = state.size(variable) - 1; i >= 0; i--) {
      int value = state.value(variable, i);
      long cost = marginals[value];
      if (cost >= gap - state.unary(variable, value)) {
        state.addUnary(variable, value, DiveState.DELETED);
        state.delete(variable, value);
        moved = true;
      } else if (cost > 0) {
        state.add(wide.offsetsAt()[place] + value, -cost);
        state.addUnary(variable, value, cost);
        state.raised.set(variable);
        moved = true;
      }
    }
    return moved;
  }
}
