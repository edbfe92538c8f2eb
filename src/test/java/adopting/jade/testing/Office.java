package adopting.jade.testing;

import adopting.model.Constraint;
import adopting.model.Problem;
import adopting.model.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * People in teams of ten with private calendars. A meeting has three or four attendees, mostly from
 * its organiser's team. A schedule is planted, so one always exists.
 */
public record Office(List<Diary> diaries, List<Meeting> meetings, int slots) {
  private static final int TEAM = 10;

  /** The organiser owns the variable, and is among the attendees. */
  public record Meeting(Variable<Integer> slot, int organiser, Set<Integer> attendees) {}

  /** What one person knows: a fifth of the slots are busy, and each has a nuisance from 0 to 9. */
  public record Diary(List<Variable<Integer>> meetings, BitSet busy, int[] nuisance) {
    public Problem problem() {
      Problem.Builder model = Problem.builder();
      meetings.forEach(model::variable);
      for (int i = 0; i < meetings.size(); i++) {
        model.add(Constraint.hard(meetings.get(i), slot -> !busy.get(slot)));
        model.add(Constraint.soft(meetings.get(i), slot -> nuisance[slot]).named("nuisance" + i));
        for (int j = 0; j < i; j++) {
          model.add(Constraint.hard(meetings.get(j), meetings.get(i), (a, b) -> !a.equals(b)));
        }
      }
      return model.build();
    }
  }

  public static Office of(
      int people, int meetings, int slots, IntFunction<String> nameOf, Random random) {
    List<Diary> diaries =
        Stream.generate(
                () ->
                    new Diary(new ArrayList<>(), new BitSet(), random.ints(slots, 0, 10).toArray()))
            .limit(people)
            .toList();
    boolean[][] planted = new boolean[people][slots];
    List<Meeting> made = new ArrayList<>();
    while (made.size() < meetings) {
      int organiser = random.nextInt(people);
      Set<Integer> attendees = attendees(organiser, people, random);
      int slot = random.nextInt(slots);
      if (attendees.stream().noneMatch(person -> planted[person][slot])) {
        Variable<Integer> variable =
            Variable.range("m" + made.size(), 0, slots - 1).ownedBy(nameOf.apply(organiser));
        made.add(new Meeting(variable, organiser, attendees));
        for (int person : attendees) {
          planted[person][slot] = true;
          diaries.get(person).meetings().add(variable);
        }
      }
    }
    for (int person = 0; person < people; person++) {
      for (int slot = 0; slot < slots; slot++) {
        diaries.get(person).busy().set(slot, random.nextInt(5) == 0 && !planted[person][slot]);
      }
    }
    return new Office(diaries, made, slots);
  }

  private static Set<Integer> attendees(int organiser, int people, Random random) {
    Set<Integer> attendees = new TreeSet<>(Set.of(organiser));
    int size = 3 + random.nextInt(2);
    while (attendees.size() < size) {
      attendees.add(
          random.nextInt(5) == 0
              ? random.nextInt(people)
              : (organiser / TEAM * TEAM + random.nextInt(TEAM)) % people);
    }
    return attendees;
  }

  public List<Problem> problems() {
    return diaries.stream().map(Diary::problem).toList();
  }
}
