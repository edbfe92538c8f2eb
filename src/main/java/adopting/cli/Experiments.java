package adopting.cli;

import static adopting.cli.Arguments.option;

import adopting.Options;
import adopting.bench.Configuration;
import adopting.bench.Experiment;
import adopting.run.SolveOption;
import adopting.text.Typos;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.cli.Option;

/** Reads an experiment from the arguments of {@code bench}. */
final class Experiments {
  private static final String ALGORITHMS = "algorithms";
  private static final String THRESHOLDS = "thresholds";
  private static final String SEEDS = "seeds";
  private static final int MAX_SEEDS = 1_000_000;

  /** These have columns of their own in the CSV file. */
  private static final Set<SolveOption> COLUMNS =
      EnumSet.of(
          SolveOption.ALGORITHM, SolveOption.NO_THRESHOLDS, SolveOption.SEED, SolveOption.TIMEOUT);

  /** Notes and results that tend to lie among problem files. */
  private static final String NOT_A_PROBLEM =
      "(?i)\\..*|(readme|licen[cs]e)(\\..*)?|.*\\.(csv|tsv|png|html|md|jsonl?|log)";

  private Experiments() {}

  static List<Option> options() {
    List<Option> options = new ArrayList<>();
    options.add(option(ALGORITHMS, "NAME,NAME...", "the algorithms to compare"));
    options.add(option(THRESHOLDS, "with|without|both", "threshold nogoods (default: with)"));
    options.add(option(SEEDS, "N|LO..HI|A,B...", "N seeds from --seed on, or those named"));
    for (SolveOption option : EnumSet.complementOf(EnumSet.of(SolveOption.EXPLAIN))) {
      options.add(
          option == SolveOption.RUNTIME
              ? option(option.longName(), option.argument(), "default: simulator")
              : option(option));
    }
    return options;
  }

  static Experiment parse(Arguments arguments, Options base) throws IOException {
    StringJoiner settings = new StringJoiner(" ");
    for (SolveOption option : SolveOption.values()) {
      if (arguments.has(option.longName()) && !COLUMNS.contains(option)) {
        settings.add(option.longName() + "=" + arguments.value(option.longName()).orElse("true"));
      }
    }
    return new Experiment(
        files(arguments.operands()),
        configurations(arguments, base),
        seeds(arguments.value(SEEDS).orElse("1"), base.seed()),
        base,
        settings.toString());
  }

  /** Warns of an option of {@code solve} that one of bench's own replaces. */
  static void warnOfOverridden(Arguments arguments, Terminal terminal) {
    BiConsumer<SolveOption, String> check =
        (option, other) -> {
          if (arguments.has(option.longName()) && arguments.has(other)) {
            terminal.warn("--" + option.longName() + " has no effect with --" + other);
          }
        };
    check.accept(SolveOption.ALGORITHM, ALGORITHMS);
    check.accept(SolveOption.NO_THRESHOLDS, THRESHOLDS);
    String seeds = arguments.value(SEEDS).orElse("");
    if (seeds.contains(",") || seeds.contains("..")) {
      check.accept(SolveOption.SEED, SEEDS);
    }
  }

  private static List<Path> files(List<String> operands) throws IOException {
    if (operands.isEmpty()) {
      throw new IllegalArgumentException(
          "bench needs files or a folder; see adopting bench --help");
    }
    Set<Path> files = new LinkedHashSet<>();
    for (String operand : operands) {
      Path path = Path.of(operand).normalize();
      if (Files.isDirectory(path)) {
        List<Path> inside = problemsIn(path);
        if (inside.isEmpty()) {
          throw new IllegalArgumentException("the folder " + operand + " holds no problem file");
        }
        files.addAll(inside);
      } else if (Files.isRegularFile(path)) {
        files.add(path);
      } else {
        throw new IllegalArgumentException("there is no file or folder " + operand);
      }
    }
    return List.copyOf(files);
  }

  /** Links to files count, but links to folders, which could form a loop, are not followed. */
  private static List<Path> problemsIn(Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.sorted().toList()) {
        if (entry.getFileName().toString().matches(NOT_A_PROBLEM)) {
          continue;
        }
        if (Files.isRegularFile(entry)) {
          files.add(entry);
        } else if (Files.isDirectory(entry) && !Files.isSymbolicLink(entry)) {
          files.addAll(problemsIn(entry));
        }
      }
    }
    return files;
  }

  private static List<Configuration> configurations(Arguments arguments, Options base) {
    String mode = arguments.value(THRESHOLDS).orElse(base.thresholds() ? "with" : "without");
    List<Boolean> thresholds =
        switch (mode) {
          case "with" -> List.of(true);
          case "without" -> List.of(false);
          case "both" -> List.of(true, false);
          default ->
              throw new IllegalArgumentException(
                  Typos.unknown(THRESHOLDS, mode, List.of("with", "without", "both")));
        };
    Set<Configuration> configurations = new LinkedHashSet<>();
    for (String name :
        arguments.value(ALGORITHMS).orElse(base.algorithm().label()).split(",", -1)) {
      Options named = SolveOption.ALGORITHM.apply(name.strip(), Options.builder()).build();
      thresholds.forEach(sent -> configurations.add(new Configuration(named.algorithm(), sent)));
    }
    return List.copyOf(configurations);
  }

  private static List<Long> seeds(String text, long first) {
    if (text.contains(",")) {
      return Stream.of(text.split(",", -1)).map(Experiments::seed).distinct().toList();
    }
    int dots = text.indexOf("..");
    long lowest = dots < 0 ? first : seed(text.substring(0, dots));
    long count = dots < 0 ? seed(text) : seed(text.substring(dots + 2)) - lowest + 1;
    if (count < 1 || count > MAX_SEEDS) {
      throw new IllegalArgumentException(
          "--seeds " + text + " makes " + count + " seeds; give from 1 to " + MAX_SEEDS);
    }
    return LongStream.range(0, count).mapToObj(step -> lowest + step).toList();
  }

  private static long seed(String text) {
    return SolveOption.SEED.apply(text.strip(), Options.builder()).build().seed();
  }
}
