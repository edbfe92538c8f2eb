package adopting.jade.fault;

import adopting.jade.testing.ParticipantGroup;
import adopting.model.Constraint;
import adopting.model.Problem;
import adopting.model.Variable;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A party whose calendar follows from a seed. Meetings stand in a row, and each person attends two
 * that are next to each other, so dynamic programming gives an independent answer.
 */
record Person(int number, long seed) {
  static final int SLOTS = 4;
  private static final long FORBIDDEN = 1L << 40;

  /** The least total, and then the fewest meetings that move. */
  record Optimum(long cost, long changes) {}

  static Optimum optimum(Collection<Person> people, Map<Integer, Integer> previous) {
    int meetings = people.stream().mapToInt(person -> person.first() + 2).max().orElse(0);
    long weight = meetings + 1L;
    long[] best = new long[SLOTS];
    for (int meeting = 0; meeting < meetings; meeting++) {
      int current = meeting;
      List<Person> linking =
          people.stream().filter(person -> person.first() == current - 1).toList();
      long[] next = new long[SLOTS];
      for (int slot = 0; slot < SLOTS; slot++) {
        next[slot] = Long.MAX_VALUE;
        for (int before = 0; before < SLOTS; before++) {
          long cost = 0;
          for (Person person : linking) {
            cost += person.cost(before, slot);
          }
          next[slot] = Math.min(next[slot], best[before] + weight * cost);
        }
        next[slot] += previous.getOrDefault(meeting, slot) == slot ? 0 : 1;
      }
      best = next;
    }
    long total = Arrays.stream(best).min().orElseThrow();
    return new Optimum(total / weight, total % weight);
  }

  /** Two people share each pair of meetings, and teams of ten share none. */
  int first() {
    return number / 2 + number / 10;
  }

  long cost(int firstSlot, int secondSlot) {
    int[] nuisance = new Random(seed).ints(SLOTS, 0, 3).toArray();
    return firstSlot == secondSlot ? FORBIDDEN : nuisance[firstSlot] + nuisance[secondSlot];
  }

  /** A meeting is owned by the first who could attend it, and who may well be absent. */
  Problem problem(String prefix) {
    List<Variable<Integer>> own =
        IntStream.of(first(), first() + 1)
            .mapToObj(
                meeting ->
                    Variable.range("m" + meeting, 0, SLOTS - 1)
                        .ownedBy(prefix + (meeting / 6 * 10 + 2 * Math.max(0, meeting % 6 - 1))))
            .toList();
    return ParticipantGroup.of(
        Constraint.soft(
            own.get(0),
            own.get(1),
            (a, b) -> a.equals(b) ? Double.POSITIVE_INFINITY : (double) cost(a, b)));
  }
}
