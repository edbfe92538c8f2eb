package adopting.run;

import adopting.Explanation;
import adopting.Metrics;
import adopting.Solution;
import adopting.model.Assignment;
import adopting.model.Objective;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes a solution as one line of JSON. */
public final class JsonResult {
  private final JsonGenerator json;

  private JsonResult(JsonGenerator json) {
    this.json = json;
  }

  /** The result for {@code file}, without a line end. */
  public static String of(String file, Solution solution) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      new JsonResult(json).write(file, solution);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private void write(String file, Solution solution) throws IOException {
    json.writeStartObject();
    json.writeStringField("file", file);
    json.writeStringField("status", solution.status().name());
    json.writeStringField(
        "objective",
        solution.objective().map(way -> way == Objective.MINIMIZE ? "min" : "max").orElse(null));
    decimal("cost", solution.cost());
    decimal("bound", solution.bound());
    assignment(solution.assignment());
    json.writeStringField("algorithm", solution.algorithm().label());
    json.writeStringField("runtime", SolveOption.word(solution.runtime()));
    metrics(solution.metrics());
    if (solution.limits().isPresent()) {
      json.writeNumberField("table_limit", solution.limits().get().tableLimit());
      json.writeNumberField("nogood_limit", solution.limits().get().nogoodLimit());
    }
    if (solution.explanation().isPresent()) {
      explanation(solution.explanation().get());
    }
    if (solution.error().isPresent()) {
      json.writeStringField("error", solution.error().get());
    }
    json.writeEndObject();
  }

  private void assignment(Optional<Assignment> assignment) throws IOException {
    if (assignment.isEmpty()) {
      json.writeNullField("assignment");
      return;
    }
    json.writeObjectFieldStart("assignment");
    for (Map.Entry<String, Object> entry : assignment.get().asMap().entrySet()) {
      json.writeFieldName(entry.getKey());
      value(entry.getValue());
    }
    json.writeEndObject();
  }

  private void value(Object value) throws IOException {
    if (value instanceof Boolean truth) {
      json.writeBoolean(truth);
    } else if (value instanceof Integer
        || value instanceof Long
        || value instanceof BigInteger
        || value instanceof BigDecimal
        || (value instanceof Double real && Double.isFinite(real))) {
      json.writeNumber(value.toString());
    } else {
      json.writeString(value.toString());
    }
  }

  private void metrics(Metrics metrics) throws IOException {
    json.writeObjectFieldStart("metrics");
    json.writeNumberField("cycles", metrics.cycles());
    json.writeNumberField("messages", metrics.messages());
    json.writeNumberField("bytes", metrics.bytes());
    json.writeNumberField("largest_message_bytes", metrics.largestMessageBytes());
    json.writeNumberField("nccc", metrics.nccc());
    decimal("seconds", Optional.of(seconds(metrics.elapsed())));
    json.writeNumberField("containers", metrics.containers());
    json.writeNumberField("recoveries", metrics.recoveries());
    json.writeNumberField("checks", metrics.checks());
    json.writeNumberField("enccc", metrics.enccc());
    if (metrics.equivalentLatencies().isPresent()) {
      double latencies = metrics.equivalentLatencies().getAsDouble();
      decimal("equivalent_latencies", Optional.of(BigDecimal.valueOf(latencies)));
    }
    if (metrics.simulatedTime().isPresent()) {
      decimal("simulated_seconds", metrics.simulatedTime().map(JsonResult::seconds));
    }
    json.writeNumberField("launcher_messages", metrics.launcherMessages());
    json.writeObjectFieldStart("messages_by_kind");
    for (Map.Entry<String, Long> kind : metrics.messagesByKind().entrySet()) {
      json.writeNumberField(kind.getKey(), kind.getValue());
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private void explanation(Explanation explanation) throws IOException {
    json.writeObjectFieldStart("explanation");
    names("constraints", explanation.names());
    if (explanation.kind() != Explanation.Kind.COSTS) {
      json.writeBooleanField("minimal", explanation.kind() == Explanation.Kind.MINIMAL_CONFLICT);
    }
    json.writeArrayFieldStart("details");
    for (Explanation.Entry entry : explanation.constraints()) {
      json.writeStartObject();
      json.writeStringField("name", entry.name());
      names("variables", entry.variables());
      names("owners", entry.owners());
      decimal("cost", entry.cost());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void names(String field, List<String> names) throws IOException {
    json.writeFieldName(field);
    json.writeArray(names.toArray(new String[0]), 0, names.size());
  }

  private void decimal(String field, Optional<BigDecimal> number) throws IOException {
    if (number.isPresent()) {
      json.writeFieldName(field);
      json.writeNumber(number.get().toPlainString());
    } else {
      json.writeNullField(field);
    }
  }

  private static BigDecimal seconds(Duration time) {
    return BigDecimal.valueOf(time.toMillis(), 3);
  }
}
