package adopting.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;

/** One line for each sample, in aligned columns. */
final class SummaryTable {
  private static final List<Measure> SHOWN =
      List.of(Measure.CYCLES, Measure.MESSAGES, Measure.ENCCC, Measure.SECONDS);
  private static final int TEXT_COLUMNS = 2;
  private static final String AT_LEAST = "≥";

  private SummaryTable() {}

  static String of(List<Sample> samples, String sharedFolder) {
    List<String> header =
        new ArrayList<>(List.of("class", "algorithm", "variables", "runs", "stopped", "failed"));
    SHOWN.forEach(measure -> header.addAll(List.of("mean " + measure.title(), "min", "max")));
    List<List<String>> rows = new ArrayList<>(List.of(header));
    samples.forEach(sample -> rows.add(row(sample, sharedFolder)));
    boolean anyStopped = samples.stream().anyMatch(sample -> sample.stopped() > 0);
    String legend =
        AT_LEAST + " at least: runs that hit the limit count for what they had reached.\n";
    return aligned(rows) + (anyStopped ? legend : "");
  }

  private static List<String> row(Sample sample, String sharedFolder) {
    List<String> cells = new ArrayList<>();
    cells.add(sample.problems().name().substring(sharedFolder.length()));
    cells.add(sample.configuration().label());
    cells.add(Integer.toString(sample.problems().variables()));
    cells.add(Integer.toString(sample.runs().size()));
    cells.add(Long.toString(sample.stopped()));
    cells.add(Long.toString(sample.failed()));
    SHOWN.forEach(measure -> cells.addAll(figures(sample, measure)));
    return cells;
  }

  private static List<String> figures(Sample sample, Measure measure) {
    DoubleSummaryStatistics figures = sample.statistics(measure);
    if (figures.getCount() == 0) {
      return Collections.nCopies(3, "-");
    }
    boolean anyStopped = sample.stopped() > 0;
    return List.of(
        figure(measure, figures.getAverage(), anyStopped),
        figure(measure, figures.getMin(), sample.isCutShort(measure, figures.getMin())),
        figure(measure, figures.getMax(), anyStopped));
  }

  private static String figure(Measure measure, double value, boolean isLowerBound) {
    String digits =
        String.format(Locale.ROOT, measure == Measure.SECONDS ? "%.2f" : "%,.0f", value);
    return isLowerBound ? AT_LEAST + digits : digits;
  }

  private static String aligned(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widths[column] - cell.length());
        text.append(column < TEXT_COLUMNS ? cell + padding : padding + cell);
        text.append(column == widths.length - 1 ? "\n" : "  ");
      }
    }
    return text.toString();
  }
}
