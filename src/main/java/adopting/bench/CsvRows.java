package adopting.bench;

import adopting.Options;
import adopting.Status;
import adopting.run.SolveOption;
import adopting.text.Printable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns a run into the cells of its row, and back. */
final class CsvRows {
  static final List<String> HEADER =
      Stream.of(
              Stream.of("file", "class", "variables", "algorithm", "thresholds", "seed"),
              Stream.of("status", "cost", "bound"),
              Stream.of(Measure.values()).map(Measure::column),
              Stream.of("timeout", "settings", "checksum", "error"))
          .flatMap(names -> names)
          .toList();

  /** A spreadsheet reads a cell that starts with one of these as a formula, or drops it. */
  private static final String FORMULA_PREFIXES = "=+-@ '";

  private CsvRows() {}

  static List<String> cells(Run run) {
    Trial trial = run.trial();
    List<String> cells = new ArrayList<>();
    cells.add(escaped(trial.file()));
    cells.add(escaped(ProblemClass.of(run).name()));
    cells.add(Integer.toString(run.variables()));
    cells.add(trial.configuration().algorithm().label());
    cells.add(Boolean.toString(trial.configuration().thresholds()));
    cells.add(Long.toString(trial.seed()));
    cells.add(run.status().name());
    cells.add(cell(run.cost()));
    cells.add(cell(run.bound()));
    for (Measure measure : Measure.values()) {
      cells.add(run.measure(measure).toPlainString());
    }
    cells.add(cell(run.timeout()));
    cells.add(escaped(trial.settings()));
    cells.add(trial.checksum());
    cells.add(escaped(run.error()));
    return cells;
  }

  /** Throws {@link IllegalArgumentException} if the cells are not those of a run. */
  static Run run(List<String> cells) {
    if (cells.size() != HEADER.size()) {
      throw new IllegalArgumentException("it has " + cells.size() + " cells, not " + HEADER.size());
    }
    Map<String, String> texts =
        Map.of("algorithm", at(cells, "algorithm"), "seed", at(cells, "seed"));
    Options named = SolveOption.parse(texts, Options.defaults());
    Configuration configuration =
        new Configuration(named.algorithm(), Boolean.parseBoolean(at(cells, "thresholds")));
    Map<Measure, BigDecimal> measures = new EnumMap<>(Measure.class);
    for (Measure measure : Measure.values()) {
      measures.put(measure, number(cells, measure.column()).orElse(BigDecimal.ZERO));
    }
    return new Run(
        new Trial(
            at(cells, "file"),
            at(cells, "checksum"),
            configuration,
            named.seed(),
            at(cells, "settings")),
        Integer.parseInt(at(cells, "variables")),
        number(cells, "timeout"),
        Status.valueOf(at(cells, "status")),
        number(cells, "cost"),
        number(cells, "bound"),
        measures,
        at(cells, "error"));
  }

  /** The text on one line, behind an apostrophe if a spreadsheet might not keep it as it is. */
  private static String escaped(String text) {
    String line = Printable.of(text);
    return !line.isEmpty() && FORMULA_PREFIXES.indexOf(line.charAt(0)) >= 0 ? "'" + line : line;
  }

  private static String at(List<String> cells, String column) {
    String cell = cells.get(HEADER.indexOf(column));
    return cell.startsWith("'") ? cell.substring(1) : cell;
  }

  private static String cell(Optional<BigDecimal> number) {
    return number.map(BigDecimal::toPlainString).orElse("");
  }

  private static Optional<BigDecimal> number(List<String> cells, String column) {
    String cell = at(cells, column);
    try {
      return cell.isEmpty() ? Optional.empty() : Optional.of(new BigDecimal(cell));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(column + " is `" + cell + "`, not a number", e);
    }
  }
}
