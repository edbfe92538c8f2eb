package adopting.generate;

import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.model.internal.TableRows;
import adopting.model.internal.TableRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A channel plan for duplex radio links. The two directions of a link lie half the band apart, a
 * rule keeps directions of two links at least 1 to 4 channels apart, and each channel costs a
 * direction 0 to 9. A hidden plan meets every rule.
 */
final class Channels {
  private static final int MAX_SEPARATION = 4;
  private static final int MAX_CHANNEL_COST = 9;

  private record Direction(Variable<?> channel, int hidden) {}

  private Channels() {}

  static Problem generate(int links, int rules, int channels, Random random) {
    Problem.Builder problem = Problem.builder().name("channels");
    int half = channels / 2;
    TableRule duplex = distances(channels, distance -> distance == half);
    List<List<Direction>> all = new ArrayList<>();
    for (int link = 0; link < links; link++) {
      int hidden = random.nextInt(channels);
      Direction up = direction(link, "up", hidden, channels, problem, random);
      Direction down =
          direction(link, "down", (hidden + half) % channels, channels, problem, random);
      problem.add(
          Constraint.ofRule(List.of(up.channel(), down.channel()), duplex)
              .named("duplex_l" + link));
      all.add(List.of(up, down));
    }
    List<TableRule> separations =
        IntStream.rangeClosed(1, MAX_SEPARATION)
            .mapToObj(least -> distances(channels, distance -> distance >= least))
            .toList();
    for (Graphs.Edge edge : Graphs.uniform(links, rules, random)) {
      Direction one = all.get(edge.low()).get(random.nextInt(2));
      int side = random.nextInt(2);
      List<Direction> link = all.get(edge.high());
      Direction other = link.get(link.get(side).hidden() == one.hidden() ? 1 - side : side);
      int least =
          Math.min(Math.abs(one.hidden() - other.hidden()), 1 + random.nextInt(MAX_SEPARATION));
      problem.add(
          Constraint.ofRule(List.of(one.channel(), other.channel()), separations.get(least - 1))
              .named("apart_" + one.channel() + "_" + other.channel()));
    }
    return problem.build();
  }

  private static Direction direction(
      int link, String name, int hidden, int channels, Problem.Builder problem, Random random) {
    Variable<?> channel =
        problem.variable(
            Variable.range("l" + link + "_" + name, 1, channels).ownedBy("site" + link));
    problem.add(
        Constraint.ofRule(List.of(channel), Generators.costs(random, MAX_CHANNEL_COST, channels))
            .named("noise_" + channel));
    return new Direction(channel, hidden);
  }

  private static TableRule distances(int channels, IntPredicate allowed) {
    return TableRows.tabulate(
        new int[] {channels, channels},
        at -> allowed.test(Math.abs(at[0] - at[1])) ? Cost.ZERO : Cost.FORBIDDEN);
  }
}
