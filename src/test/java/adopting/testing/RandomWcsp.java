package adopting.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Seeded WCSP files with tables of every arity, shared tables, {@code salldiff} and {@code
 * knapsack}.
 */
public final class RandomWcsp {
  private static final int VARIABLES = 5;

  private final Random random;
  private final int values;
  private final int bound;
  private final List<Integer> sharedArities = new ArrayList<>();

  private RandomWcsp(Random random) {
    this.random = random;
    this.values = 2 + random.nextInt(2);
    this.bound = 20 + random.nextInt(60);
  }

  public static String of(long seed) {
    RandomWcsp file = new RandomWcsp(new Random(new SplittableRandom(seed).nextLong()));
    int functions = 2 + file.random.nextInt(6);
    return "random %s %s %s %s\n%s\n"
            .formatted(
                VARIABLES,
                file.values,
                functions,
                file.bound,
                (file.values + " ").repeat(VARIABLES))
        + Stream.generate(file::function)
            .limit(functions)
            .collect(Collectors.joining("\n", "", "\n"));
  }

  private String function() {
    int kind = random.nextInt(8);
    if (kind == 0) {
      return random.nextBoolean() ? "0 " + random.nextInt(5) + " 0" : "0 9 1 " + random.nextInt(5);
    } else if (kind == 1) {
      int arity = 2 + random.nextInt(3);
      String measure = List.of("var", "dec", "decbi").get(random.nextInt(3));
      return arity
          + scope(arity)
          + " -1 salldiff "
          + measure
          + " "
          + (arity <= values && random.nextBoolean() ? bound : 1 + random.nextInt(5));
    } else if (kind == 2 && values == 2) {
      int arity = 2 + random.nextInt(4);
      return arity
          + scope(arity)
          + " -1 knapsack "
          + (random.nextInt(8) - 4)
          + numbers(arity, -5, 9);
    } else if (kind < 5 && !sharedArities.isEmpty()) {
      int number = random.nextInt(sharedArities.size());
      int arity = sharedArities.get(number);
      return (arity <= 3 && random.nextInt(4) == 0 ? -arity : arity)
          + scope(arity)
          + " "
          + random.nextInt(6)
          + " "
          + -(number + 1);
    }
    return table(1 + random.nextInt(VARIABLES));
  }

  private String table(int arity) {
    boolean shared = random.nextBoolean();
    int tuples = random.nextInt(6);
    int otherwise = random.nextInt(4);
    if (shared && (arity <= 3 || tuples > 0 || otherwise > 0)) {
      sharedArities.add(arity);
    }
    StringBuilder text =
        new StringBuilder(
            (shared ? -arity : arity) + scope(arity) + " " + otherwise + " " + tuples);
    for (int row = 0; row < tuples; row++) {
      text.append('\n')
          .append(numbers(arity, 0, values))
          .append(' ')
          .append(random.nextInt(8) == 0 ? bound + random.nextInt(2) : random.nextInt(12));
    }
    return text.toString();
  }

  private String scope(int arity) {
    return random
        .ints(0, VARIABLES)
        .distinct()
        .limit(arity)
        .mapToObj(i -> " " + i)
        .collect(Collectors.joining());
  }

  private String numbers(int count, int from, int to) {
    return random.ints(count, from, to).mapToObj(i -> " " + i).collect(Collectors.joining());
  }
}
