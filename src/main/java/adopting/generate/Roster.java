package adopting.generate;

import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.model.internal.TableRows;
import adopting.model.internal.TableRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * A nurse roster. Each nurse owns a shift for each day, which costs 0 to 9. Shifts need cover, a
 * full week has two days off, and only a night or a day off follows a night. A hidden rotation
 * meets all of these.
 */
final class Roster {
  private static final String OFF = "free";
  private static final String NIGHT = "night";
  private static final List<String> SHIFTS = List.of(OFF, "early", "late", NIGHT);
  private static final List<String> ROTATION =
      List.of("early", "early", "late", "late", NIGHT, OFF, OFF);
  private static final int WEEK = ROTATION.size();
  private static final int MAX_SHIFT_COST = 9;

  private Roster() {}

  static Problem generate(int nurses, int days, Random random) {
    Problem.Builder problem = Problem.builder().name("roster");
    List<List<Variable<String>>> rows = new ArrayList<>();
    for (int nurse = 0; nurse < nurses; nurse++) {
      rows.add(nurse("n" + nurse, days, problem, random));
    }
    int[] starts = Generators.shuffled(nurses, random);
    for (int day = 0; day < days; day++) {
      int today = day;
      List<Variable<String>> column = rows.stream().map(row -> row.get(today)).toList();
      for (String shift : SHIFTS.subList(1, SHIFTS.size())) {
        long hidden =
            Arrays.stream(starts)
                .filter(s -> ROTATION.get((s + today) % WEEK).equals(shift))
                .count();
        long needed = hidden - hidden / 4;
        if (needed > 0) {
          problem.add(
              count(column, shift).atLeast((double) needed).named("cover_d" + day + "_" + shift));
        }
      }
    }
    return problem.build();
  }

  private static List<Variable<String>> nurse(
      String name, int days, Problem.Builder problem, Random random) {
    TableRule rest =
        TableRows.tabulate(
            new int[] {SHIFTS.size(), SHIFTS.size()},
            at ->
                !SHIFTS.get(at[0]).equals(NIGHT) || List.of(NIGHT, OFF).contains(SHIFTS.get(at[1]))
                    ? Cost.ZERO
                    : Cost.FORBIDDEN);
    List<Variable<String>> row = new ArrayList<>();
    for (int day = 0; day < days; day++) {
      Variable<String> shift =
          problem.variable(Variable.of(name + "_d" + day, SHIFTS).ownedBy(name));
      row.add(shift);
      problem.add(
          Constraint.ofRule(List.of(shift), Generators.costs(random, MAX_SHIFT_COST, SHIFTS.size()))
              .named("likes_" + shift));
      if (day > 0) {
        problem.add(
            Constraint.ofRule(row.subList(day - 1, day + 1), rest).named("rested_" + shift));
      }
      if (row.size() % WEEK == 0) {
        problem.add(
            count(row.subList(day + 1 - WEEK, day + 1), OFF)
                .atLeast(2)
                .named("days_off_" + name + "_w" + day / WEEK));
      }
    }
    return row;
  }

  private static Constraint.SumBuilder count(List<Variable<String>> shifts, String wanted) {
    return Constraint.sum(shifts, shift -> shift.equals(wanted) ? 1 : 0);
  }
}
