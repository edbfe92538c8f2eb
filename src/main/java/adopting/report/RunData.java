package adopting.report;

import adopting.Explanation;
import adopting.Metrics;
import adopting.Progress;
import adopting.Solution;
import adopting.compile.CompiledProblem;
import adopting.engine.core.NodeCounters;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.message.MessageKind;
import adopting.engine.plan.Plan;
import adopting.model.Assignment;
import adopting.model.Constraint;
import adopting.model.Objective;
import adopting.model.Variable;
import adopting.run.RunStatistics;
import adopting.run.SolveOption;
import adopting.run.SolveResult;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One solve as the page's scripts read it. Exact costs are strings, since JavaScript rounds. */
final class RunData {
  private final JsonGenerator json;
  private final SolveResult result;
  private final Solution solution;
  private final List<Variable<?>> variables;

  private RunData(JsonGenerator json, SolveResult result) {
    this.json = json;
    this.result = result;
    this.solution = result.solution();
    this.variables = result.compiled().map(c -> c.problem().variables()).orElse(List.of());
  }

  static String of(String file, SolveResult result) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      new RunData(json, result).write(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private void write(String file) throws IOException {
    json.writeStartObject();
    json.writeStringField("title", file);
    result();
    metrics(solution.metrics());
    variables();
    json.writeArrayFieldStart("constraints");
    if (result.compiled().isPresent()) {
      constraints(result.compiled().get());
    }
    json.writeEndArray();
    json.writeArrayFieldStart("kinds");
    for (MessageKind kind : MessageKind.values()) {
      json.writeString(kind.label());
    }
    json.writeEndArray();
    json.writeArrayFieldStart("nodes");
    if (result.plan().isPresent()) {
      nodes(result.plan().get(), result.traffic());
    }
    json.writeEndArray();
    history();
    json.writeEndObject();
  }

  private void result() throws IOException {
    boolean maximises = solution.objective().equals(Optional.of(Objective.MAXIMIZE));
    json.writeStringField("status", solution.status().name());
    json.writeStringField("measure", maximises ? "utility" : "cost");
    text("cost", solution.cost().map(BigDecimal::toPlainString));
    text("bound", solution.bound().map(BigDecimal::toPlainString));
    json.writeNumberField("gap", solution.gap().orElse(null));
    json.writeStringField("algorithm", solution.algorithm().label());
    json.writeStringField("runtime", SolveOption.word(solution.runtime()));
    text("error", solution.error());
  }

  private void metrics(Metrics metrics) throws IOException {
    json.writeObjectFieldStart("metrics");
    json.writeNumberField("cycles", metrics.cycles());
    json.writeNumberField("messages", metrics.messages());
    json.writeNumberField("bytes", metrics.bytes());
    json.writeNumberField("nccc", metrics.nccc());
    seconds(metrics.elapsed());
    json.writeEndObject();
  }

  private void variables() throws IOException {
    json.writeArrayFieldStart("variables");
    for (Variable<?> variable : variables) {
      json.writeStartObject();
      json.writeStringField("name", variable.name());
      text("value", solution.assignment().map(values -> values.get(variable.name()).toString()));
      text("owner", variable.owner());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void constraints(CompiledProblem compiled) throws IOException {
    Map<String, Integer> positions = new HashMap<>();
    variables.forEach(variable -> positions.put(variable.name(), positions.size()));
    List<Constraint> constraints = compiled.problem().constraints();
    long[] losses = losses(compiled);
    Set<String> conflicting = conflicting();
    for (int id = 0; id < constraints.size(); id++) {
      Constraint constraint = constraints.get(id);
      int[] scope =
          constraint.scope().stream()
              .mapToInt(v -> positions.getOrDefault(v.name(), -1))
              .distinct()
              .toArray();
      json.writeStartObject();
      json.writeStringField("name", constraint.name());
      json.writeFieldName("scope");
      json.writeArray(scope, 0, scope.length);
      text("owner", constraint.owner());
      text("cost", solution.assignment().map(values -> constraint.cost(values).toString()));
      json.writeNumberField("loss", losses[id]);
      json.writeBooleanField("costly", losses[id] > 0 || conflicting.contains(constraint.name()));
      json.writeEndObject();
    }
  }

  /**
   * How far each constraint is from its own best cost, which is the engine's normalised cost.
   * Unlike the cost itself, this means the same when maximising and with negative numbers.
   */
  private long[] losses(CompiledProblem compiled) {
    long[] losses = new long[compiled.problem().constraints().size()];
    if (solution.assignment().isPresent()) {
      Assignment assignment = solution.assignment().get();
      int[] values =
          variables.stream().mapToInt(v -> v.values().indexOf(assignment.get(v))).toArray();
      for (Factor factor : compiled.instance().factors()) {
        losses[factor.id()] = Costs.add(losses[factor.id()], factor.cost(values));
      }
    }
    return losses;
  }

  private Set<String> conflicting() {
    return solution
        .explanation()
        .filter(explanation -> explanation.kind() != Explanation.Kind.COSTS)
        .map(explanation -> Set.copyOf(explanation.names()))
        .orElse(Set.of());
  }

  private void nodes(Plan plan, RunStatistics traffic) throws IOException {
    Map<Integer, NodeCounters> countersByNode = new HashMap<>();
    traffic.nodes().forEach(counters -> countersByNode.put(counters.node(), counters));
    for (int node = 0; node < plan.size(); node++) {
      int variable = plan.variableOf()[node];
      String name = variable == Plan.EXTRA ? "(constraints only)" : variables.get(variable).name();
      RunStatistics.Home home =
          node < traffic.homes().size()
              ? traffic.homes().get(node)
              : new RunStatistics.Home(name, SolveOption.word(solution.runtime()));
      Optional<NodeCounters> counters = Optional.ofNullable(countersByNode.get(node));
      long[] sent = counters.map(NodeCounters::sent).orElse(new long[MessageKind.values().length]);
      json.writeStartObject();
      json.writeStringField("name", name);
      json.writeNumberField("variable", variable);
      json.writeNumberField("parent", plan.shares().get(node).branch().parent());
      json.writeStringField("agent", home.agent());
      json.writeStringField("container", home.container());
      json.writeFieldName("sent");
      json.writeArray(sent, 0, sent.length);
      json.writeNumberField("bytes", counters.map(NodeCounters::bytes).orElse(0L));
      json.writeEndObject();
    }
  }

  private void history() throws IOException {
    json.writeArrayFieldStart("history");
    for (Progress progress : result.history()) {
      json.writeStartObject();
      seconds(progress.elapsed());
      json.writeNumberField("bound", progress.bound().orElse(null));
      json.writeNumberField("cost", progress.cost().orElse(null));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void seconds(Duration time) throws IOException {
    json.writeNumberField("seconds", time.toNanos() / 1e9);
  }

  private void text(String field, Optional<String> text) throws IOException {
    json.writeStringField(field, text.orElse(null));
  }
}
