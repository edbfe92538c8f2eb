package adopting.generate;

import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.model.internal.TableRule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;

/**
 * Meeting scheduling with private events as variables. Each person owns a slot variable for each of
 * their meetings. All attendees must agree, nobody can be in two places at once, and each person
 * gives each slot a cost from 0 to 9.
 */
final class Meetings {
  private static final int MAX_SLOT_COST = 9;

  private record Person(String name, TableRule dislikes, List<Variable<?>> calendar) {}

  private Meetings() {}

  static Problem generate(int people, int meetings, int attendees, int slots, Random random) {
    Problem.Builder problem = Problem.builder().name("meetings");
    TableRule same = Generators.onEqual(slots, Cost.ZERO, Cost.FORBIDDEN);
    TableRule apart = Generators.onEqual(slots, Cost.FORBIDDEN, Cost.ZERO);
    Map<Integer, Person> known = new HashMap<>();
    for (int meeting = 0; meeting < meetings; meeting++) {
      Variable<?> previous = null;
      for (int number : invite(people, attendees, random)) {
        Person person =
            known.computeIfAbsent(
                number,
                n ->
                    new Person(
                        "p" + n,
                        Generators.costs(random, MAX_SLOT_COST, slots),
                        new ArrayList<>()));
        Variable<?> slot =
            Variable.range("m" + meeting + "_" + person.name(), 1, slots).ownedBy(person.name());
        problem.variable(slot);
        problem.add(Constraint.ofRule(List.of(slot), person.dislikes()).named("likes_" + slot));
        if (previous != null) {
          problem.add(Constraint.ofRule(List.of(previous, slot), same).named("agrees_" + slot));
        }
        for (Variable<?> other : person.calendar()) {
          problem.add(
              Constraint.ofRule(List.of(other, slot), apart).named("apart_" + other + "_" + slot));
        }
        person.calendar().add(slot);
        previous = slot;
      }
    }
    return problem.build();
  }

  private static Set<Integer> invite(int people, int attendees, Random random) {
    Set<Integer> invited = new TreeSet<>();
    while (invited.size() < attendees) {
      invited.add(random.nextInt(people));
    }
    return invited;
  }
}
