package adopting.jade.launcher.job;

import adopting.compile.CompiledProblem;
import adopting.engine.core.cost.Instance;
import adopting.engine.plan.Plan;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Names solvers after what they run, for error messages, reports and the Sniffer. */
record SolverLabels(Optional<CompiledProblem> problem) {
  private static final int LONGEST = 24;

  /** Labels a solver by its nodes' single variable, or their common owner, or else "group". */
  String of(Plan plan, List<Integer> nodes) {
    if (problem.isEmpty()) {
      return "nodes";
    }
    int variable = plan.variableOf()[nodes.get(0)];
    int owner = plan.ownerOf()[nodes.get(0)];
    boolean owned = owner != Instance.NOBODY;
    for (int node : nodes) {
      owned &= plan.ownerOf()[node] == owner;
    }
    boolean single = nodes.size() == 1 && variable != Plan.EXTRA;
    if (single && (!owned || Arrays.stream(plan.ownerOf()).filter(o -> o == owner).count() > 1)) {
      return word(problem.get().problem().variables().get(variable).name());
    }
    return owned ? word(problem.get().parties().get(owner)) : "group";
  }

  /** An agent's name must survive SL and every charset. */
  private static String word(String name) {
    StringBuilder word = new StringBuilder();
    for (int i = 0; i < Math.min(name.length(), LONGEST); i++) {
      char letter = name.charAt(i);
      word.append(letter < 0x80 && Character.isLetterOrDigit(letter) ? letter : '_');
    }
    return word.toString();
  }
}
