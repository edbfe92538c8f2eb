package adopting.generate;

import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.model.internal.TableRows;
import adopting.model.internal.TableRule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/**
 * An office's meetings, of two or more people each. As in {@link Meetings}, a person owns a slot
 * variable for each of their meetings. People are also busy in some slots, but never in those of a
 * hidden timetable, which is therefore allowed.
 */
final class Office {
  private static final int MAX_SLOT_COST = 9;
  private static final int BUSY_ONE_IN = 6;

  private record Calendar(BitSet hidden, List<Variable<?>> meetings) {}

  private Office() {}

  /** The people must suffice for a slot's equal share of the meetings, each with most attendees. */
  static Problem generate(int people, int meetings, int attendees, int slots, Random random) {
    Problem.Builder problem = Problem.builder().name("office");
    TableRule same = Generators.onEqual(slots, Cost.ZERO, Cost.FORBIDDEN);
    Map<Integer, Calendar> calendars = new TreeMap<>();
    int[] order = Generators.shuffled(meetings, random);
    for (int meeting = 0; meeting < meetings; meeting++) {
      int hidden = order[meeting] % slots;
      List<Variable<?>> copies = new ArrayList<>();
      for (int wanted = 2 + random.nextInt(attendees - 1); copies.size() < wanted; ) {
        int person = random.nextInt(people);
        Calendar calendar =
            calendars.computeIfAbsent(person, p -> new Calendar(new BitSet(), new ArrayList<>()));
        if (!calendar.hidden().get(hidden)) {
          Variable<?> slot =
              problem.variable(
                  Variable.range("m" + meeting + "_p" + person, 1, slots).ownedBy("p" + person));
          calendar.hidden().set(hidden);
          calendar.meetings().add(slot);
          copies.add(slot);
        }
      }
      for (int i = 1; i < copies.size(); i++) {
        problem.add(
            Constraint.ofRule(copies.subList(i - 1, i + 1), same).named("agrees_" + copies.get(i)));
      }
    }
    TableRule apart = Generators.onEqual(slots, Cost.FORBIDDEN, Cost.ZERO);
    calendars.values().forEach(calendar -> constrain(calendar, slots, apart, problem, random));
    return problem.build();
  }

  private static void constrain(
      Calendar calendar, int slots, TableRule apart, Problem.Builder problem, Random random) {
    TableRule likes = Generators.costs(random, MAX_SLOT_COST, slots);
    TableRule free =
        TableRows.tabulate(
            new int[] {slots},
            at ->
                random.nextInt(BUSY_ONE_IN) == 0 && !calendar.hidden().get(at[0])
                    ? Cost.FORBIDDEN
                    : Cost.ZERO);
    List<Variable<?>> meetings = calendar.meetings();
    for (int j = 0; j < meetings.size(); j++) {
      Variable<?> slot = meetings.get(j);
      problem.add(Constraint.ofRule(List.of(slot), likes).named("likes_" + slot));
      if (free.forbidsAny()) {
        problem.add(Constraint.ofRule(List.of(slot), free).named("free_" + slot));
      }
      for (Variable<?> other : meetings.subList(0, j)) {
        problem.add(
            Constraint.ofRule(List.of(other, slot), apart).named("apart_" + other + "_" + slot));
      }
    }
  }
}
