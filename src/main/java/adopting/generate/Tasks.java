package adopting.generate;

import adopting.model.Constraint;
import adopting.model.Problem;
import adopting.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Task allocation. Each task takes some hours, and goes to one worker at a cost from 0 to 50. A
 * worker has a tenth more hours than a hidden allocation needs, which is therefore allowed.
 */
final class Tasks {
  private static final int MAX_HOURS = 12;
  private static final int MAX_COST = 50;

  private Tasks() {}

  static Problem generate(int tasks, int workers, Random random) {
    Problem.Builder problem = Problem.builder().name("tasks");
    List<Variable<Integer>> assignees = new ArrayList<>();
    int[] order = Generators.shuffled(tasks, random);
    int[] hours = new int[tasks];
    int[] load = new int[workers];
    for (int task = 0; task < tasks; task++) {
      Variable<Integer> assignee =
          problem.variable(
              Variable.range("t" + task, 0, workers - 1).ownedBy("w" + task % workers));
      assignees.add(assignee);
      problem.add(
          Constraint.ofRule(List.of(assignee), Generators.costs(random, MAX_COST, workers))
              .named("cost_" + assignee));
      hours[task] = 1 + random.nextInt(MAX_HOURS);
      load[order[task] % workers] += hours[task];
    }
    for (int worker = 0; worker < workers; worker++) {
      int self = worker;
      Constraint.SumBuilder worked = Constraint.sum();
      for (int task = 0; task < tasks; task++) {
        int needed = hours[task];
        worked.plus(assignees.get(task), chosen -> chosen == self ? needed : 0);
      }
      int capacity = load[worker] + load[worker] / 10;
      problem.add(worked.atMost(capacity).named("hours_w" + worker).ownedBy("w" + worker));
    }
    return problem.build();
  }
}
