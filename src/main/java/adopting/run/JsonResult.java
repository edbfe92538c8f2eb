package adopting.run;

import adopting.Explanation;
import adopting.Metrics;
import adopting.Solution;
import adopting.io.JsonObject;
import adopting.model.Assignment;
import adopting.model.Objective;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Optional;

/** Writes a solution as one line of JSON. */
public final class JsonResult {
  private JsonResult() {}

  /** The result for {@code file}, without a line end. */
  public static String of(String file, Solution solution) {
    JsonObject json =
        new JsonObject()
            .put("file", file)
            .put("status", solution.status().name())
            .put(
                "objective",
                solution.objective().map(way -> way == Objective.MINIMIZE ? "min" : "max"))
            .put("cost", decimal(solution.cost()))
            .put("bound", decimal(solution.bound()))
            .put("assignment", solution.assignment().map(JsonResult::assignment))
            .put("algorithm", solution.algorithm().label())
            .put("runtime", SolveOption.word(solution.runtime()))
            .put("metrics", metrics(solution.metrics()));
    if (solution.limits().isPresent()) {
      json.put("table_limit", solution.limits().get().tableLimit());
      json.put("nogood_limit", solution.limits().get().nogoodLimit());
    }
    if (solution.roundingError().signum() > 0) {
      json.put("rounding_error", decimal(Optional.of(solution.roundingError())));
    }
    if (!solution.broken().isEmpty()) {
      json.put("broken", solution.broken().stream().map(JsonResult::details));
    }
    return json.putIfPresent("explanation", solution.explanation().map(JsonResult::explanation))
        .putIfPresent("error", solution.error())
        .toJson();
  }

  private static JsonObject assignment(Assignment assignment) {
    JsonObject json = new JsonObject();
    assignment
        .asMap()
        .forEach((name, value) -> json.put(name, isLiteral(value) ? value : value.toString()));
    return json;
  }

  private static boolean isLiteral(Object value) {
    return value instanceof Boolean
        || value instanceof Integer
        || value instanceof Long
        || value instanceof BigInteger
        || value instanceof BigDecimal
        || (value instanceof Double real && Double.isFinite(real));
  }

  private static JsonObject metrics(Metrics metrics) {
    JsonObject json =
        new JsonObject()
            .put("cycles", metrics.cycles())
            .put("messages", metrics.messages())
            .put("bytes", metrics.bytes())
            .put("largest_message_bytes", metrics.largestMessageBytes())
            .put("nccc", metrics.nccc())
            .put("seconds", seconds(metrics.elapsed()))
            .put("containers", metrics.containers())
            .put("recoveries", metrics.recoveries())
            .put("checks", metrics.checks())
            .put("enccc", metrics.enccc());
    if (metrics.equivalentLatencies().isPresent()) {
      double latencies = metrics.equivalentLatencies().getAsDouble();
      json.put("equivalent_latencies", decimal(Optional.of(BigDecimal.valueOf(latencies))));
    }
    JsonObject byKind = new JsonObject();
    metrics.messagesByKind().forEach(byKind::put);
    return json.putIfPresent("simulated_seconds", metrics.simulatedTime().map(JsonResult::seconds))
        .put("launcher_messages", metrics.launcherMessages())
        .put("messages_by_kind", byKind);
  }

  private static JsonObject explanation(Explanation explanation) {
    JsonObject json = new JsonObject().put("constraints", explanation.names());
    if (explanation.kind() != Explanation.Kind.COSTS) {
      json.put("minimal", explanation.kind() == Explanation.Kind.MINIMAL_CONFLICT);
    }
    return json.put("details", explanation.constraints().stream().map(JsonResult::details));
  }

  private static JsonObject details(Explanation.Entry entry) {
    return new JsonObject()
        .put("name", entry.name())
        .put("variables", entry.variables())
        .put("owners", entry.owners())
        .put("cost", decimal(entry.cost()));
  }

  private static Optional<JsonObject.Numeral> decimal(Optional<BigDecimal> number) {
    return number.map(exact -> new JsonObject.Numeral(exact.toPlainString()));
  }

  private static BigDecimal seconds(Duration time) {
    return BigDecimal.valueOf(time.toMillis(), 3);
  }
}
