package adopting.benchmark;

import adopting.Solution;
import adopting.Steadiness;
import adopting.jade.Participation;
import adopting.jade.testing.Office;
import adopting.jade.testing.ParticipantGroup;
import adopting.model.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The time until 200 private participants have a new answer after one calendar changes, as a share
 * of the time until they had their first. One person becomes busy at the time of one of their
 * meetings. Arguments, each as {@code name=value}: {@code people} (200), {@code meetings} (200),
 * {@code slots} (24), {@code seeds} (5), {@code price} of a change (0), and any option of a
 * participant ({@code timeout} is 10).
 */
public final class ChangeLatency {

  private final Map<String, String> options;
  private final int people;
  private final int meetings;
  private final int slots;
  private final int seeds;
  private final double price;

  private ChangeLatency(Map<String, String> given) {
    options = new HashMap<>(given);
    options.putIfAbsent("timeout", "10");
    people = take("people").map(Integer::valueOf).orElse(200);
    meetings = take("meetings").map(Integer::valueOf).orElse(200);
    slots = take("slots").map(Integer::valueOf).orElse(24);
    seeds = take("seeds").map(Integer::valueOf).orElse(5);
    price = take("price").map(Double::valueOf).orElse(0.0);
  }

  public static void main(String[] args) throws InterruptedException {
    Logger.getLogger("").getHandlers()[0].setLevel(Level.SEVERE);
    ChangeLatency benchmark =
        new ChangeLatency(
            Stream.of(args)
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
    System.out.print("warm-up, ");
    benchmark.share(0);
    double[] shares = new double[benchmark.seeds];
    for (int seed = 1; seed <= shares.length; seed++) {
      shares[seed - 1] = benchmark.share(seed);
    }
    double mean = Arrays.stream(shares).average().orElseThrow();
    System.out.println(
        Double.isNaN(mean)
            ? "not measured: some solves gave no assignment"
            : "a change takes %.0f%% of the first solve's time; the target is 20%%"
                .formatted(100 * mean));
    Runtime.getRuntime().halt(0);
  }

  private Optional<String> take(String name) {
    return Optional.ofNullable(options.remove(name));
  }

  private double share(int seed) throws InterruptedException {
    Random random = new Random(seed);
    try (ParticipantGroup group = new ParticipantGroup(people)) {
      List<Office.Diary> office = Office.of(people, meetings, slots, group::name, random).diaries();
      List<Problem> problems = office.stream().map(Office.Diary::problem).toList();
      long began = System.nanoTime();
      List<ParticipantGroup.UserAgent> members = group.joinAll(problems, this::configure);
      List<Solution> first = results(members);
      double firstSeconds = (System.nanoTime() - began) / 1e9;
      System.out.printf("seed %d: %s in %.2f s", seed, describe(first.get(0)), firstSeconds);
      if (first.get(0).assignment().isEmpty()) {
        System.out.println();
        return Double.NaN;
      }

      int who =
          random
              .ints(0, people)
              .filter(i -> !office.get(i).meetings().isEmpty())
              .findFirst()
              .orElseThrow();
      office.get(who).busy().set(first.get(who).value(office.get(who).meetings().get(0)));
      began = System.nanoTime();
      members.get(who).participation().change(problems.get(who));
      List<Solution> second = results(members);
      double seconds = (System.nanoTime() - began) / 1e9;
      System.out.printf(", then %s in %.2f s", describe(second.get(0)), seconds);
      if (second.get(0).assignment().isEmpty()) {
        System.out.println();
        return Double.NaN;
      }
      Map<String, Object> before = values(first);
      System.out.printf(
          ", %d moved%n",
          values(second).entrySet().stream()
              .filter(slot -> !before.entrySet().contains(slot))
              .count());
      return seconds / firstSeconds;
    }
  }

  private Participation.Builder configure(Participation.Builder builder) {
    options.forEach(builder::option);
    return builder.steady(Steadiness.fewestChanges().price(price));
  }

  private static List<Solution> results(List<ParticipantGroup.UserAgent> members)
      throws InterruptedException {
    List<Solution> results = new ArrayList<>();
    for (ParticipantGroup.UserAgent member : members) {
      results.add(member.result());
    }
    return results;
  }

  private static Map<String, Object> values(List<Solution> results) {
    Map<String, Object> values = new HashMap<>();
    results.forEach(result -> values.putAll(result.assignment().orElseThrow().asMap()));
    return values;
  }

  private static String describe(Solution result) {
    return result.status()
        + result.cost().map(cost -> " " + cost).orElse("")
        + result.error().map(cause -> ": " + cause).orElse("");
  }
}
