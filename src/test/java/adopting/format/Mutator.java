package adopting.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import adopting.compile.CompiledProblem;
import adopting.model.InvalidProblemException;
import adopting.model.Problem;
import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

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
          "div(",
          "pow(",
          "if(",
          "\0",
          "\ufeff",
          "\u2028",
          "𠮷",
          "é");

  private Mutator() {}

  public static void main(String[] args) {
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
        Source.stream("f", new ByteArrayInputStream(mutate(Samples.of(format), random)));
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
    assertThat(Samples.read(written).variables()).hasSameSizeAs(problem.variables());
    return true;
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
