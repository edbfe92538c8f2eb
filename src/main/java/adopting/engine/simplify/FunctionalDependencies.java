package adopting.engine.simplify;

import adopting.engine.core.SortedInts;
import adopting.engine.core.cost.Costs;
import adopting.engine.sweep.BatchReader;
import adopting.engine.sweep.BatchWriter;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.PairTable;
import adopting.engine.sweep.WorkCounter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the variables that a hard binary constraint makes a function of another, once domains are
 * arc consistent. Each takes the preferred representative among those that determine it.
 */
final class FunctionalDependencies extends Propagation {
  private record Dependency(int variable, int[] function) {}

  private final Definition[] definitions;
  private final List<List<Dependency>> dependents = new ArrayList<>();

  FunctionalDependencies(LocalProblem problem, WorkCounter counter) {
    super(problem, counter);
    definitions = new Definition[problem.variables()];
    for (int variable = 0; variable < definitions.length; variable++) {
      definitions[variable] =
          new Definition(
              problem.node(variable),
              problem.liveValues(variable),
              SortedInts.upTo(problem.size(variable)));
      dependents.add(new ArrayList<>(0));
    }
    for (LocalProblem.Pair pair : problem.pairs()) {
      if (pair.table().isHard()) {
        addIfFunctional(pair.first(), pair.table(), pair.second());
        addIfFunctional(pair.second(), pair.table().transposed(), pair.first());
      }
    }
  }

  Definition[] definitions() {
    return definitions;
  }

  private void addIfFunctional(int argument, PairTable table, int variable) {
    // A variable of one value is a function of anything, and substituting it gains nothing.
    int choices = problem.liveValues(variable).length;
    if (choices < 2 || table.forbidden(problem.liveValues(argument)[0]).length < choices - 1) {
      return;
    }
    int[] function = new int[problem.size(argument)];
    for (int value = 0; value < function.length; value++) {
      long[] row = table.row(value);
      counter.checks(row.length);
      int supports = 0;
      for (int image = 0; image < row.length; image++) {
        // Dead values keep their images, so that equal constraints give equal functions.
        boolean counts = problem.isLive(variable, image) || !problem.isLive(argument, value);
        if (row[image] != Costs.INFINITE && counts) {
          function[value] = image;
          supports++;
        }
      }
      if (supports != 1 && problem.isLive(argument, value)) {
        return;
      }
    }
    dependents.get(argument).add(new Dependency(variable, function));
  }

  @Override
  void propagate(int argument) {
    for (Dependency dependency : dependents.get(argument)) {
      if (definitions[argument].isPreferredTo(definitions[dependency.variable()])) {
        definitions[dependency.variable()] = definitions[argument].then(dependency.function());
        changed(dependency.variable());
      }
    }
  }

  @Override
  void writeFact(int variable, BatchWriter batch) {
    batch.addInt(definitions[variable].node());
    batch.addInts(definitions[variable].live());
    batch.addInts(definitions[variable].images());
  }

  /** Two paths from one representative may give two functions. All agents then take the lesser. */
  @Override
  void readFact(int variable, BatchReader batch) {
    Definition told = new Definition(batch.nextInt(), batch.nextInts(), batch.nextInts());
    Definition known = definitions[variable];
    if (told.isPreferredTo(known)
        || (told.node() == known.node() && Arrays.compare(told.images(), known.images()) < 0)) {
      definitions[variable] = told;
      changed(variable);
    }
  }

  @Override
  boolean isInfeasible() {
    return false;
  }
}
