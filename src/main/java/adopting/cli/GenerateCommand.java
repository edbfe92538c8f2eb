package adopting.cli;

import static adopting.cli.Arguments.option;

import adopting.generate.Generators;
import adopting.model.Problem;
import adopting.run.ExitCode;
import adopting.text.Typos;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.cli.Option;

/** {@code adopting generate}: writes a seeded random problem. */
final class GenerateCommand implements Command {
  private static final List<String> KINDS =
      List.of(
          "colouring",
          "random",
          "meetings",
          "sensors",
          "scale-free",
          "band",
          "office",
          "tasks",
          "roster",
          "channels");

  @Override
  public Usage usage() {
    return new Usage(
        "generate",
        "KIND [options]",
        "Write a seeded random problem: " + String.join(", ", KINDS) + ".",
        List.of(
            "adopting generate colouring --variables 40 --edges 120 --seed 7 --output map.yaml",
            "adopting generate random --variables 30 --density 0.25 --format wcsp",
            "adopting generate meetings --people 8 --meetings 6 | adopting solve -"));
  }

  @Override
  public List<Option> options() {
    return List.of(
        option("variables", "N", "colouring, random, scale-free, band (10)"),
        option("edges", "N", "colouring (twice the variables)"),
        option("colours", "N", "colouring (3)"),
        option("hard", "", "colouring: forbid a clash, which else costs 1"),
        option("values", "N", "random, scale-free, band: of a variable (3)"),
        option("max-cost", "N", "random, scale-free, band (100)"),
        option("density", "SHARE", "random: of all pairs, 0 to 1 (0.3)"),
        option("links", "N", "scale-free: made by each new variable (2); channels (10)"),
        option("people", "N", "meetings (6), office (20)"),
        option("meetings", "N", "meetings (4), office (as many as people)"),
        option("attendees", "N", "meetings: of each meeting (3); office: at most (4)"),
        option("slots", "N", "meetings (5), office (8)"),
        option("rows", "N", "sensors (3)"),
        option("columns", "N", "sensors (4)"),
        option("targets", "N", "sensors (two thirds of the cells)"),
        option("tasks", "N", "tasks (12)"),
        option("workers", "N", "tasks (3)"),
        option("nurses", "N", "roster (7)"),
        option("days", "N", "roster (7)"),
        option("rules", "N", "channels: separations (three times the links)"),
        option("channels", "N", "channels: an even number (32)"),
        option("seed", "N", "the same seed gives the same problem (0)"),
        option(
            "format",
            "NAME",
            "yaml, xcsp, wcsp or adopt (default: by the file's extension, or yaml)"),
        option("output", "FILE", "where to write (default: standard output)"));
  }

  @Override
  public ExitCode run(Arguments arguments, Terminal terminal) throws IOException {
    if (arguments.operands().size() != 1) {
      throw new IllegalArgumentException("generate needs one kind: " + String.join(", ", KINDS));
    }
    ProblemOutput output =
        ProblemOutput.of(arguments.value("output"), arguments.value("format"), "--format");
    String kind = arguments.operands().get(0);
    Parameters parameters = new Parameters(arguments);
    Problem problem = parameters.generate(kind);
    for (Option option : options()) {
      String name = option.getLongOpt();
      if (arguments.has(name) && !parameters.used.contains(name)) {
        throw new IllegalArgumentException(
            "--%s does not apply to %s; see adopting generate --help".formatted(name, kind));
      }
    }
    output.write(problem, terminal);
    return ExitCode.DONE;
  }

  /** Reads a kind's options, and remembers which it read. */
  private static final class Parameters {
    private final Arguments arguments;
    private final Set<String> used = new HashSet<>(List.of("format", "output"));

    Parameters(Arguments arguments) {
      this.arguments = arguments;
    }

    Problem generate(String kind) {
      long seed = number("seed", 0L, Long::valueOf);
      return switch (kind) {
        case "colouring", "coloring" -> colouring(seed);
        case "random" ->
            Generators.graded(
                variables(), values(), number("density", 0.3, Double::valueOf), maxCost(), seed);
        case "scale-free" ->
            Generators.scaleFree(variables(), whole("links", 2), values(), maxCost(), seed);
        case "band" -> Generators.band(variables(), values(), maxCost(), seed);
        case "meetings" ->
            Generators.meetings(
                whole("people", 6),
                whole("meetings", 4),
                whole("attendees", Math.min(3, whole("people", 6))),
                whole("slots", 5),
                seed);
        case "sensors" -> sensors(seed);
        case "office" -> office(seed);
        case "tasks" ->
            Generators.tasks(
                whole("tasks", 12), whole("workers", Math.min(3, whole("tasks", 12))), seed);
        case "roster" -> Generators.roster(whole("nurses", 7), whole("days", 7), seed);
        case "channels" -> channels(seed);
        default -> throw new IllegalArgumentException(Typos.unknown("kind", kind, KINDS));
      };
    }

    private Problem colouring(long seed) {
      int variables = variables();
      int edges = whole("edges", (int) Math.min(2L * variables, variables * (variables - 1L) / 2));
      used.add("hard");
      return arguments.has("hard")
          ? Generators.hardColouring(variables, edges, whole("colours", 3), seed)
          : Generators.colouring(variables, edges, whole("colours", 3), seed);
    }

    private Problem sensors(long seed) {
      int rows = whole("rows", 3);
      int columns = whole("columns", 4);
      int targets = whole("targets", Math.max(1, (rows - 1) * (columns - 1) * 2 / 3));
      return Generators.sensors(rows, columns, targets, seed);
    }

    private Problem office(long seed) {
      int people = whole("people", 20);
      return Generators.office(
          people,
          whole("meetings", people),
          whole("attendees", Math.min(4, people)),
          whole("slots", 8),
          seed);
    }

    private Problem channels(long seed) {
      int links = whole("links", 10);
      int rules = whole("rules", (int) Math.min(3L * links, links * (links - 1L) / 2));
      return Generators.channels(links, rules, whole("channels", 32), seed);
    }

    private int variables() {
      return whole("variables", 10);
    }

    private int values() {
      return whole("values", 3);
    }

    private int maxCost() {
      return whole("max-cost", 100);
    }

    private int whole(String name, int byDefault) {
      return number(name, byDefault, Integer::valueOf);
    }

    private <T> T number(String name, T byDefault, Function<String, T> parser) {
      used.add(name);
      try {
        return arguments.value(name).map(parser).orElse(byDefault);
      } catch (NumberFormatException e) {
        String text = arguments.value(name).orElse("");
        throw new IllegalArgumentException(
            "--%s needs a number such as %s, not `%s`".formatted(name, byDefault, text), e);
      }
    }
  }
}
