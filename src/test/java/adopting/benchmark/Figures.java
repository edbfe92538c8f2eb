package adopting.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Summaries of several measurements, and their wording. */
final class Figures {
  private Figures() {}

  static <T> double mean(List<T> items, ToDoubleFunction<T> figure) {
    return items.stream().mapToDouble(figure).average().orElse(Double.NaN);
  }

  static <T> double median(List<T> items, ToDoubleFunction<T> figure) {
    double[] sorted = items.stream().mapToDouble(figure).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  static <T> double largest(List<T> items, ToDoubleFunction<T> figure) {
    return items.stream().mapToDouble(figure).max().orElse(Double.NaN);
  }

  static String whole(double figure) {
    return String.format(Locale.ROOT, "%,.0f", figure);
  }

  static String decimal(double figure) {
    return String.format(Locale.ROOT, "%,.2f", figure);
  }

  static String megabytes(double bytes) {
    return whole(bytes / 1e6) + " MB";
  }
}
