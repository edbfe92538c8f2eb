package adopting.benchmark;

import adopting.model.Objective;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The costs that solvers reached, in Markdown: a row for each file, and a summary. */
final class CostTable {
  private final List<String> solvers;
  private final List<List<Scored>> rows = new ArrayList<>();

  /** The cost is empty if the run gave no allowed assignment. */
  record Run(OptionalDouble cost, double seconds, boolean failed) {}

  /** One solver's runs on one file; there are none if the file cannot be given to it. */
  record Cell(List<Run> runs) {
    DoubleStream costs() {
      return runs.stream().flatMapToDouble(run -> run.cost().stream());
    }

    boolean isAnswered() {
      return !runs.isEmpty() && costs().count() == runs.size();
    }
  }

  /** The excess of the mean cost is infinite unless every run answered. */
  private record Scored(Cell cell, double excess) {}

  CostTable(List<String> solvers) {
    this.solvers = solvers;
  }

  String header() {
    return header("Problem | Best");
  }

  /** Adds a row and returns it. Without a known cost, the row's best run stands in. */
  String add(String file, Objective objective, OptionalDouble known, List<Cell> cells) {
    int sign = objective == Objective.MAXIMIZE ? -1 : 1;
    DoubleStream candidates =
        known.isPresent() ? known.stream() : cells.stream().flatMapToDouble(Cell::costs);
    double best = (sign > 0 ? candidates.min() : candidates.max()).orElse(Double.NaN);
    List<Scored> row = new ArrayList<>();
    for (Cell cell : cells) {
      double excess = sign * (mean(cell) - best) / Math.max(1, Math.abs(best));
      row.add(new Scored(cell, cell.isAnswered() ? excess : Double.POSITIVE_INFINITY));
    }
    rows.add(row);
    return line(
        "`" + file + "` | " + (Double.isNaN(best) ? "none" : number(best)),
        row.stream().map(CostTable::text).toList());
  }

  String summary() {
    return String.join(
        "\n",
        header("Of " + rows.size()),
        total("Could be given", c -> c.stream().filter(s -> !s.cell().runs().isEmpty()).count()),
        total("Answered", c -> c.stream().filter(s -> s.cell().isAnswered()).count()),
        total("Within 5%", c -> c.stream().filter(s -> s.excess() <= 0.05).count()),
        total("Within 1%", c -> c.stream().filter(s -> s.excess() <= 0.01).count()),
        total("Longest run, s", CostTable::longest));
  }

  private static String longest(List<Scored> column) {
    List<Run> runs = column.stream().flatMap(scored -> scored.cell().runs().stream()).toList();
    return runs.isEmpty() ? "" : Figures.decimal(Figures.largest(runs, Run::seconds));
  }

  private String total(String label, Function<List<Scored>, Object> ofColumn) {
    return line(
        label,
        IntStream.range(0, solvers.size())
            .mapToObj(i -> ofColumn.apply(rows.stream().map(row -> row.get(i)).toList()).toString())
            .toList());
  }

  private static String text(Scored scored) {
    Cell cell = scored.cell();
    if (cell.runs().isEmpty()) {
      return "cannot be given";
    }
    if (cell.isAnswered()) {
      // Adding zero turns the -0.0 of a maximised problem into 0.0.
      double percent = 100 * scored.excess() + 0.0;
      return number(mean(cell)) + String.format(Locale.ROOT, " (%+.1f%%)", percent);
    }
    long missing = cell.runs().size() - cell.costs().count();
    return "none"
        + (missing < cell.runs().size() ? " in " + missing + " of " + cell.runs().size() : "")
        + (cell.runs().stream().anyMatch(Run::failed) ? " (failed)" : "");
  }

  private static double mean(Cell cell) {
    return cell.costs().average().orElse(Double.NaN);
  }

  private static String number(double cost) {
    return BigDecimal.valueOf(cost)
        .setScale(2, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }

  private String header(String first) {
    int figures = solvers.size() + first.split("\\|", -1).length - 1;
    return line(first, solvers) + "\n" + line("---", Collections.nCopies(figures, "--:"));
  }

  private static String line(String first, List<String> cells) {
    return "| " + first + " | " + String.join(" | ", cells) + " |";
  }
}
