package adopting.wire;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.Stream;

/** A vocabulary with every kind of slot, and awkward values for each. */
public final class Samples {
  public sealed interface Root {}

  public enum Colour {
    RED,
    DARK_BLUE
  }

  public record Scalars(int small, long large, boolean truth, String text, Colour colour)
      implements Root {}

  public record Numbers(byte[] bytes, short[] shorts, int[] ints, long[] longs) implements Root {}

  public record Holder(
      Optional<String> first, List<Tree> trees, Optional<Tree> last, List<Long> all)
      implements Root {}

  public record Nothing() implements Root {}

  public record Code(IntSupplier code) implements Root {}

  public sealed interface Tree {}

  /** Named like a word that FIPA-SL reserves. */
  public record Set(List<Tree> members) implements Tree {}

  public record Leaf(int even) implements Tree {
    public Leaf {
      if (even % 2 != 0) {
        throw new IllegalArgumentException(even + " is odd");
      }
    }
  }

  private static final String[] PIECES = {
    "",
    "a",
    "\\",
    "\"",
    "\\\"",
    " ",
    "\n",
    "\r\n",
    "\t",
    "é",
    "会議",
    "😀",
    "%",
    "%41",
    "#3\"",
    "(",
    ")",
    ":x",
    "?x",
    "12",
    "-1.5",
    "true",
    "false",
    "20260101T000000000Z",
    "\0",
    "'",
    "set",
    "\\u0041"
  };
  private static final long[] EDGES = {
    0, -1, 63, 64, -65, Integer.MAX_VALUE, Integer.MIN_VALUE, Long.MAX_VALUE, Long.MIN_VALUE
  };

  private Samples() {}

  public static Root random(long seed) {
    Random random = new Random(seed);
    random.nextLong();
    return switch (random.nextInt(7)) {
      case 0, 1, 2 ->
          new Scalars(
              (int) number(random),
              number(random),
              random.nextBoolean(),
              text(random),
              Colour.values()[random.nextInt(2)]);
      case 3 -> numbers(random);
      case 4, 5 ->
          new Holder(
              Optional.of(text(random)).filter(text -> random.nextBoolean()),
              trees(random, 3),
              trees(random, 1).stream().findAny(),
              Stream.generate(() -> number(random)).limit(random.nextInt(3)).toList());
      default -> new Nothing();
    };
  }

  /** A value whose records lie {@code depth} deep. */
  public static Root nested(int depth) {
    Tree tree = new Leaf(0);
    for (int i = 2; i < depth; i++) {
      tree = new Set(List.of(tree));
    }
    return new Holder(Optional.empty(), List.of(tree), Optional.empty(), List.of());
  }

  private static Numbers numbers(Random random) {
    int length = new int[] {0, 1, 7, 255, 256, 1100}[random.nextInt(6)];
    Numbers numbers =
        new Numbers(new byte[length], new short[length], new int[length], new long[length]);
    for (int i = 0; i < length; i++) {
      long number = number(random);
      numbers.bytes()[i] = (byte) number;
      numbers.shorts()[i] = (short) number;
      numbers.ints()[i] = (int) number;
      numbers.longs()[i] = number;
    }
    return numbers;
  }

  private static List<Tree> trees(Random random, int depth) {
    return Stream.<Tree>generate(
            () ->
                depth == 0 || random.nextBoolean()
                    ? new Leaf(2 * random.nextInt(100))
                    : new Set(trees(random, depth - 1)))
        .limit(random.nextInt(3))
        .toList();
  }

  private static long number(Random random) {
    return random.nextBoolean()
        ? EDGES[random.nextInt(EDGES.length)]
        : random.nextLong() >> random.nextInt(Long.SIZE);
  }

  private static String text(Random random) {
    StringBuilder text = new StringBuilder();
    for (int left = random.nextInt(4); left > 0; left--) {
      text.append(PIECES[random.nextInt(PIECES.length)]);
    }
    return text.toString();
  }
}
