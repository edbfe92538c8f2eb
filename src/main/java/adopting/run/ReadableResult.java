package adopting.run;

import adopting.Explanation;
import adopting.Metrics;
import adopting.Progress;
import adopting.Solution;
import adopting.model.Assignment;
import adopting.model.Objective;
import adopting.text.Printable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes solutions and progress for people at a terminal. */
public final class ReadableResult {
  private static final int WIDEST_COLUMN = 32;
  private static final int MOST_BROKEN = 20;

  private ReadableResult() {}

  /** The result for {@code file}: several lines, the last without a line end. */
  public static String of(String file, Solution solution) {
    List<String> lines = new ArrayList<>();
    lines.add(file + ": " + solution.status() + verdict(solution));
    solution.error().ifPresent(error -> error.lines().forEach(line -> lines.add("  " + line)));
    if (solution.roundingError().signum() > 0) {
      lines.add(
          "Costs are rounded: a total may be off by up to "
              + solution.roundingError().toPlainString()
              + ".");
    }
    solution.assignment().ifPresent(assignment -> addValues(assignment, lines));
    solution.explanation().ifPresent(explanation -> addExplanation(explanation, lines));
    if (!solution.broken().isEmpty()) {
      addBroken(solution.broken(), lines);
    }
    if (solution.error().isEmpty()) {
      lines.add(metrics(solution));
    }
    lines.replaceAll(Printable::of);
    return String.join(System.lineSeparator(), lines);
  }

  /** One line with time, bound, best cost, gap and messages. */
  public static String of(Progress progress) {
    return seconds(progress.elapsed(), 1)
        + "  bound "
        + number(progress.bound())
        + "  best "
        + number(progress.cost())
        + "  gap "
        + progress.gap().map(ReadableResult::percent).orElse("-")
        + "  "
        + count(progress.messages(), "message");
  }

  private static String verdict(Solution solution) {
    boolean maximised = solution.objective().equals(Optional.of(Objective.MAXIMIZE));
    String cost = (maximised ? ", utility " : ", cost ") + number(solution.cost());
    String bound = (maximised ? ", upper bound " : ", lower bound ") + number(solution.bound());
    return switch (solution.status()) {
      case OPTIMAL -> cost;
      case FEASIBLE -> cost + bound + solution.gap().map(gap -> ", gap " + percent(gap)).orElse("");
      case UNKNOWN ->
          ", stopped before an allowed assignment was found"
              + (solution.bound().isPresent() ? bound : "");
      case INFEASIBLE -> ", no assignment is allowed";
      case INVALID, FAILED -> "";
    };
  }

  private static void addValues(Assignment assignment, List<String> lines) {
    Map<String, Object> values = assignment.asMap();
    int width = width(values.keySet());
    values.forEach((name, value) -> lines.add("  " + padded(name, width) + " = " + value));
  }

  private static void addExplanation(Explanation explanation, List<String> lines) {
    lines.add(heading(explanation));
    addEntries(explanation.constraints(), lines);
  }

  private static void addBroken(List<Explanation.Entry> broken, List<String> lines) {
    lines.add("The best attempt breaks " + count(broken.size(), "constraint") + ":");
    addEntries(broken.subList(0, Math.min(broken.size(), MOST_BROKEN)), lines);
    if (broken.size() > MOST_BROKEN) {
      lines.add("  and more; --json lists them all");
    }
  }

  private static void addEntries(List<Explanation.Entry> entries, List<String> lines) {
    int width = width(entries.stream().map(Explanation.Entry::name).toList());
    for (Explanation.Entry entry : entries) {
      String cost = entry.cost().map(added -> "  adds " + added.toPlainString()).orElse("");
      String where = listed("  on ", entry.variables()) + listed("  owned by ", entry.owners());
      lines.add("  " + padded(entry.name(), width) + cost + where);
    }
  }

  private static String heading(Explanation explanation) {
    boolean none = explanation.constraints().isEmpty();
    if (explanation.kind() == Explanation.Kind.COSTS) {
      return none ? "No constraint adds to the total." : "These constraints make up the total:";
    }
    if (none) {
      return "No total can beat the problem's limit.";
    }
    return explanation.kind() == Explanation.Kind.MINIMAL_CONFLICT
        ? "These constraints conflict, and none can be spared:"
        : "These constraints conflict; the run stopped early, so the set may not be minimal:";
  }

  private static String metrics(Solution solution) {
    Metrics metrics = solution.metrics();
    return solution.algorithm().label()
        + " on "
        + SolveOption.word(solution.runtime())
        + (metrics.containers() > 1 ? " (" + metrics.containers() + " containers)" : "")
        + ": "
        + String.join(
            ", ",
            count(metrics.cycles(), "cycle"),
            count(metrics.messages(), "message"),
            count(metrics.bytes(), "byte"),
            grouped(metrics.nccc()) + " NCCC",
            seconds(metrics.elapsed(), 2))
        + (metrics.recoveries() > 0 ? ", recoveries: " + metrics.recoveries() : "");
  }

  private static String listed(String lead, List<String> names) {
    return names.isEmpty() ? "" : lead + String.join(", ", names);
  }

  private static int width(Iterable<String> names) {
    int width = 0;
    for (String name : names) {
      width = Math.max(width, name.length());
    }
    return Math.min(width, WIDEST_COLUMN);
  }

  private static String padded(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }

  private static String number(Optional<BigDecimal> number) {
    return number.map(BigDecimal::toPlainString).orElse("-");
  }

  private static String percent(BigDecimal gap) {
    return gap.setScale(2, RoundingMode.UP).toPlainString() + "%";
  }

  private static String seconds(Duration time, int places) {
    return BigDecimal.valueOf(time.toMillis(), 3).setScale(places, RoundingMode.HALF_UP) + " s";
  }

  private static String count(long count, String noun) {
    return grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }

  // String.format would load the regex engine and locale data, which a short run notices.
  private static String grouped(long count) {
    StringBuilder digits = new StringBuilder(Long.toString(count));
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }
}
