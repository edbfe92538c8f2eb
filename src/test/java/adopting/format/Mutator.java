package adopting.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import adopting.compile.CompiledProblem;
import adopting.format.text.Compression;
import adopting.model.InvalidProblemException;
import adopting.model.Problem;
import adopting.testing.RandomYaml;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Damages the samples at random, and checks that each result is a problem or a refusal. As a
 * program it takes a first seed and a number of files for each format.
 */
final class Mutator {
  private static final List<String> FRAGMENTS =
      List.of(
          "-",
          "0",
          "-1",
          "99999999999999999999",
          "2147483648",
          "1e999",
          "1e-30",
          "0.5",
          "..",
          "|",
          ":",
          ": ",
          "\n",
          "\n  ",
          "\t",
          " ",
          "'",
          "\"",
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          ",",
          "<",
          ">",
          "/>",
          "&",
          "&#0;",
          "&a ",
          "*a ",
          "*coloured",
          "<<: ",
          "!",
          "? ",
          "- ",
          "---\n",
          "...\n",
          "%",
          "#",
          "\\",
          "\\u",
          "\\U",
          "<!--",
          "<![CDATA[",
          "<!DOCTYPE a [",
          "<?",
          "inf",
          "infinity",
          "~",
          "[]",
          "{}",
          "''",
          " if ",
          " else ",
          " not ",
          " in ",
          "return ",
          "elif ",
          "**",
          "//",
          "=",
          "+=",
          ";",
          "min(",
          "len({",
          "round(",
          "set(",
          " for v in ",
          "for i in range(3): ",
          "range(",
          "break",
          "continue",
          "import ",
          "math.",
          ".get(",
          ".append(",
          ".pop()",
          "[::-1]",
          "[x]",
          "*",
          "<<",
          "^",
          "None",
          "sorted(",
          "zip(",
          "1e20",
          "10 ** 30",
          "knapsack",
          "salldiff",
          "div(",
          "pow(",
          "if(",
          "\0",
          "\ufeff",
          "\u2028",
          "𠮷",
          "é");

  private static final List<String> OPERANDS =
      List.of(
          "None",
          "[]",
          "()",
          "{}",
          "[x]",
          "(y, z)",
          "{z}",
          "{y: 1}",
          "c",
          "''",
          "'a'",
          "-1",
          "0",
          "0.5",
          "inf",
          "10 ** 20",
          "(1 / z)",
          "len",
          "math",
          "range(z)",
          "flag",
          "w");

  private Mutator() {}

  public static void main(String[] args) {
    System.setProperty("log4j2.level", "error");
    long first = Long.parseLong(args[0]);
    long count = Long.parseLong(args[1]);
    for (Format format : Format.values()) {
      long accepted = 0;
      long failed = 0;
      for (long seed = first; seed < first + count; seed++) {
        try {
          accepted += check(format, seed) ? 1 : 0;
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
          failed++;
          System.out.println(
              format
                  + " seed "
                  + seed
                  + ": "
                  + e
                  + " at "
                  + Arrays.stream(e.getStackTrace()).limit(3).toList());
        }
      }
      System.out.println(
          format + ": " + count + " files, " + accepted + " read, " + failed + " faults");
    }
  }

  /** Whether the damaged file was still a problem, which then must compile and convert. */
  static boolean check(Format format, long seed) {
    Random random = new Random((seed * 0x9e3779b97f4a7c15L) >>> 8);
    Source source =
        Source.stream("f", new ByteArrayInputStream(packed(damaged(format, random), random)));
    Problem problem;
    try {
      problem = ProblemFiles.read(random.nextBoolean() ? source : source.as(format));
    } catch (InvalidProblemException e) {
      assertThat(e).hasMessageStartingWith("f:").hasMessageNotContaining("heap");
      return false;
    }
    String written;
    try {
      CompiledProblem.of(problem);
      written = Samples.written(problem, Format.values()[random.nextInt(Format.values().length)]);
    } catch (InvalidProblemException e) {
      assertThat(e.getMessage()).containsAnyOf("cannot hold", "18 digits");
      return true;
    }
    // A knapsack may need added variables.
    int added = written.contains(" knapsack ") ? Integer.MAX_VALUE / 2 : 0;
    assertThat(Samples.read(written).variables())
        .hasSizeBetween(problem.variables().size(), problem.variables().size() + added);
    return true;
  }

  private static byte[] damaged(Format format, Random random) {
    return format == Format.YAML && random.nextInt(8) == 0
        ? misTyped(random).getBytes(UTF_8)
        : mutate(sample(format, random), random);
  }

  /**
   * Generated Python with a name or a number swapped for another, so that it mostly still parses.
   */
  static String misTyped(Random random) {
    String file = RandomYaml.of(random.nextLong());
    int body = file.indexOf("function: |") + "function: |".length();
    List<MatchResult> words =
        Pattern.compile("\\w+")
            .matcher(file)
            .region(body, (file + "external").indexOf("external"))
            .results()
            .toList();
    MatchResult word = words.get(random.nextInt(words.size()));
    String other =
        random.nextBoolean()
            ? OPERANDS.get(random.nextInt(OPERANDS.size()))
            : words.get(random.nextInt(words.size())).group();
    return file.substring(0, word.start()) + other + file.substring(word.end());
  }

  private static String sample(Format format, Random random) {
    boolean second = random.nextBoolean();
    if (second && format == Format.YAML) {
      return Samples.PYTHON;
    }
    return second && format == Format.WCSP ? Samples.GLOBALS : Samples.of(format);
  }

  /** One file in fifty is packed, and half of those are damaged after that. */
  private static byte[] packed(byte[] file, Random random) {
    if (random.nextInt(50) > 0) {
      return file;
    }
    try {
      byte[] packed =
          Samples.packed(Compression.values()[random.nextInt(Compression.values().length)], file);
      packed[random.nextInt(packed.length)] ^=
          (byte) (random.nextBoolean() ? random.nextInt(256) : 0);
      return packed;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] mutate(String sample, Random random) {
    StringBuilder text = new StringBuilder(sample);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      int end = Math.min(text.length(), at + random.nextInt(random.nextBoolean() ? 3 : 40));
      int from = random.nextInt(sample.length() - 40);
      String fragment = FRAGMENTS.get(random.nextInt(FRAGMENTS.size()));
      switch (random.nextInt(6)) {
        case 0 -> text.delete(at, end);
        case 1 -> text.insert(at, fragment);
        case 2 -> text.replace(at, end, sample.substring(from, from + random.nextInt(40)));
        case 3 ->
            text.delete(
                text.lastIndexOf("\n", at) + 1, Math.max(at + 1, text.indexOf("\n", at + 1)));
        default -> replaceWord(text, at, fragment);
      }
    }
    byte[] bytes = text.toString().getBytes(UTF_8);
    if (bytes.length > 0 && random.nextInt(10) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
    }
    return bytes;
  }

  private static void replaceWord(StringBuilder text, int at, String replacement) {
    int start = at;
    int end = at;
    while (start > 0 && Character.isLetterOrDigit(text.charAt(start - 1))) {
      start--;
    }
    while (end < text.length() && Character.isLetterOrDigit(text.charAt(end))) {
      end++;
    }
    text.replace(start, end, replacement);
  }
}
