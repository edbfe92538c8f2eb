package adopting.jade.testing;

import java.util.Random;

/** Problems as the text of a request. */
public final class RandomWcsp {
  private RandomWcsp() {}

  /** Variables with random costs on every pair. With 40 of them, no search ends by itself. */
  public static String text(int size, int values, long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder();
    text.append(
        "p %d %d %d 1000000\n%s\n"
            .formatted(size, values, size * (size - 1) / 2, (values + " ").repeat(size)));
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        text.append("2 %d %d 0 %d\n".formatted(j, i, values * values));
        for (int tuple = 0; tuple < values * values; tuple++) {
          text.append(tuple / values + " " + tuple % values + " " + random.nextInt(101) + "\n");
        }
      }
    }
    return text.toString();
  }
}
