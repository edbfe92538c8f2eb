package adopting.jade.launcher.request;

import adopting.Explanation;
import adopting.Metrics;
import adopting.Progress;
import adopting.Solution;
import adopting.jade.ontology.Progressed;
import adopting.jade.ontology.Solved;
import adopting.model.Assignment;
import adopting.model.Objective;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Results in the client's vocabulary. */
final class Answers {
  private Answers() {}

  static Solved solved(Solution solution) {
    List<Solved.Binding> bindings = new ArrayList<>();
    Map<String, Object> values = solution.assignment().map(Assignment::asMap).orElse(Map.of());
    values.forEach((name, value) -> bindings.add(new Solved.Binding(name, value.toString())));
    return new Solved(
        new Solved.Outcome(
            solution.status(),
            solution.objective().equals(Optional.of(Objective.MAXIMIZE)) ? "max" : "min",
            solution.cost().map(BigDecimal::toPlainString),
            solution.bound().map(BigDecimal::toPlainString),
            bindings,
            solution.explanation().map(Explanation::names).orElse(List.of()),
            solution
                .explanation()
                .map(Explanation::kind)
                .filter(kind -> kind != Explanation.Kind.COSTS)
                .map(kind -> kind == Explanation.Kind.MINIMAL_CONFLICT),
            metrics(solution.metrics())));
  }

  static Progressed progressed(Progress progress) {
    return new Progressed(
        new Progressed.Snapshot(
            progress.elapsed().toMillis(),
            progress.messages(),
            progress.cost().map(BigDecimal::toPlainString),
            progress.bound().map(BigDecimal::toPlainString),
            progress.gap().map(BigDecimal::toPlainString)));
  }

  private static List<Solved.Metric> metrics(Metrics metrics) {
    return List.of(
        new Solved.Metric("cycles", metrics.cycles()),
        new Solved.Metric("messages", metrics.messages()),
        new Solved.Metric("bytes", metrics.bytes()),
        new Solved.Metric("largest-message-bytes", metrics.largestMessageBytes()),
        new Solved.Metric("nccc", metrics.nccc()),
        new Solved.Metric("milliseconds", metrics.elapsed().toMillis()),
        new Solved.Metric("containers", metrics.containers()),
        new Solved.Metric("recoveries", metrics.recoveries()));
  }
}
