package adopting.testing;

import static adopting.testing.PythonGrammars.NARROW;
import static adopting.testing.PythonGrammars.WIDE;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded pyDCOP files that between them use all the Python and YAML that is read. */
public final class RandomYaml {
  private static final String BODY =
      "import math~from math import floor as down~t = e = 0~seen, taken, counts = [], set(), {}~loads = [0] * 3~groups = [[] for _ in range(3)]~"
          + "%s~return %s + t + down(e) + sum(seen) + len(taken) + sum(counts.values()) + loads[1] + len(groups[0])";

  private static final String HEAD =
      """
      name: random
      objective: %s
      domains:
        signed: {values: [-1 .. 1]}
        listed: {values: [2, 0]}
        small: {values: [0 .. 2]}
        reals: {values: [0.25, -1.5]}
        words: {values: [red, green, b_12]}
        switch: {values: [%s]}
        hours: {values: [9:30, 10:00]}
      """;

  private RandomYaml() {}

  public static String of(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    return seed % 4 == 0 ? wide(random) : narrow(random);
  }

  private static String narrow(Random random) {
    boolean maximised = random.nextInt(4) == 0;
    String function =
        random.nextBoolean()
            ? NARROW
                .text("R", 3, random)
                .replaceAll("\\bt\\b", "x")
                .replace("seen", "[y]")
                .replace("counts", "{y: 2}")
            : BODY.formatted(NARROW.text("A", 3, random), NARROW.text("R", 2, random));
    return HEAD.formatted(
            maximised ? "max" : "min", random.nextBoolean() ? "on, off" : "True, False")
        + """
        variables:
          x: {domain: signed, cost_function: %s * x, noise_level: 0}
          y: {domain: listed}
          z: {domain: small}
          w: {domain: reals}
          c: {domain: words}
          flag: {domain: switch}
          hour: {domain: hours}
        constraints:
          table:
            type: extensional
            variables: [z, c]
            default: %s
            values:
              %s: 0 red | 1 green
              %s: 2 red
              %s: 1 green | 2 b_12
          formula:
            type: intention
            function: |
        %s
        external_variables:
          level: {domain: small, initial_value: 2}
        """
            .formatted(
                random.nextInt(5) / 2.0,
                random.nextInt(9),
                random.nextBoolean() ? "0.5" : Double.toString(1 + 99 * random.nextDouble()),
                maximised ? "-.inf" : ".inf",
                -random.nextInt(9),
                indented(
                    maximised
                        ? function
                            .replaceAll("(math\\.)?(?<![\\w'])inf\\b", "-inf")
                            .replace("'inf'", "'-inf'")
                        : function));
  }

  private static String wide(Random random) {
    return overList(11 + random.nextInt(10), 3, WIDE.text("W", 2, random));
  }

  /** A file whose one constraint has this body, in which {@code vs} lists all the variables. */
  public static String overList(int variables, int values, String body) {
    List<String> names = IntStream.range(0, variables).mapToObj(i -> "v" + i).toList();
    return "name: wide\nobjective: min\ndomains: {d: {values: [0 .. %s]}}\nvariables:\n"
            .formatted(values - 1)
        + names.stream().map(name -> "  " + name + ": {domain: d}\n").collect(Collectors.joining())
        + "constraints:\n  formula:\n    type: intention\n    function: |\n"
        + indented("vs = " + names + "~" + body);
  }

  private static String indented(String body) {
    StringBuilder text = new StringBuilder("      ");
    int level = 0;
    char before = ' ';
    for (int at = 0; at < body.length(); at++) {
      char c = body.charAt(at);
      level += c == '«' ? 1 : c == '»' ? -1 : 0;
      // After a bracket, a tilde is Python's own.
      if (c == '«' || (c == '~' && before != '(')) {
        text.append("\n      ").append("  ".repeat(level));
      } else if (c != '»') {
        text.append(c);
      }
      before = c;
    }
    return text + "\n";
  }
}
