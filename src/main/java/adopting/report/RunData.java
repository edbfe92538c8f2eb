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
import adopting.engine.core.message.Stage;
import adopting.engine.plan.Plan;
import adopting.io.JsonObject;
import adopting.model.Assignment;
import adopting.model.Constraint;
import adopting.model.Objective;
import adopting.model.Variable;
import adopting.run.RunStatistics;
import adopting.run.SolveOption;
import adopting.run.SolveResult;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One solve as the page's scripts read it. Exact costs are strings, since JavaScript rounds. */
final class RunData {
  private final SolveResult result;
  private final Solution solution;
  private final List<Variable<?>> variables;

  RunData(SolveResult result) {
    this.result = result;
    this.solution = result.solution();
    this.variables = result.compiled().map(c -> c.problem().variables()).orElse(List.of());
  }

  String toJson(String title) {
    boolean maximises = solution.objective().equals(Optional.of(Objective.MAXIMIZE));
    return new JsonObject()
        .put("title", title)
        .put("status", solution.status().name())
        .put("measure", maximises ? "utility" : "cost")
        .put("cost", solution.cost().map(BigDecimal::toPlainString))
        .put("bound", solution.bound().map(BigDecimal::toPlainString))
        .put("gap", solution.gap())
        .put("algorithm", solution.algorithm().label())
        .put("runtime", SolveOption.word(solution.runtime()))
        .put("error", solution.error())
        .put("metrics", metrics(solution.metrics()))
        .put("variables", variables.stream().map(this::variable))
        .put("constraints", result.compiled().map(this::constraints).orElse(Stream.empty()))
        .put("kinds", Stream.of(MessageKind.values()).map(MessageKind::label))
        .put("nodes", result.plan().map(this::nodes).orElse(Stream.empty()))
        .put("phases", result.stages().entrySet().stream().map(RunData::phase))
        .put("history", result.history().stream().map(RunData::point))
        .toJson();
  }

  private static JsonObject metrics(Metrics metrics) {
    return new JsonObject()
        .put("cycles", metrics.cycles())
        .put("messages", metrics.messages())
        .put("bytes", metrics.bytes())
        .put("nccc", metrics.nccc())
        .put("seconds", seconds(metrics.elapsed()));
  }

  private JsonObject variable(Variable<?> variable) {
    return new JsonObject()
        .put("name", variable.name())
        .put("value", solution.assignment().map(values -> values.get(variable.name()).toString()))
        .put("owner", variable.owner());
  }

  private Stream<JsonObject> constraints(CompiledProblem compiled) {
    Map<String, Integer> positions = new HashMap<>();
    variables.forEach(variable -> positions.put(variable.name(), positions.size()));
    List<Constraint> constraints = compiled.problem().constraints();
    long[] losses = losses(compiled);
    Set<String> conflicting = conflicting();
    return IntStream.range(0, constraints.size())
        .mapToObj(id -> constraint(constraints.get(id), positions, losses[id], conflicting));
  }

  private JsonObject constraint(
      Constraint constraint, Map<String, Integer> positions, long loss, Set<String> conflicting) {
    return new JsonObject()
        .put("name", constraint.name())
        .put("scope", constraint.scope().stream().map(v -> positions.get(v.name())).distinct())
        .put("owner", constraint.owner())
        .put("cost", solution.assignment().map(values -> constraint.cost(values).toString()))
        .put("loss", loss)
        .put("costly", loss > 0 || conflicting.contains(constraint.name()));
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

  private Stream<JsonObject> nodes(Plan plan) {
    Map<Integer, NodeCounters> byNode = new HashMap<>();
    result.traffic().nodes().forEach(counters -> byNode.put(counters.node(), counters));
    return IntStream.range(0, plan.size()).mapToObj(node -> node(plan, node, byNode.get(node)));
  }

  private JsonObject node(Plan plan, int node, @Nullable NodeCounters counters) {
    int variable = plan.variableOf()[node];
    String name = variable == Plan.EXTRA ? "(constraints only)" : variables.get(variable).name();
    List<RunStatistics.Home> homes = result.traffic().homes();
    RunStatistics.Home home =
        node < homes.size()
            ? homes.get(node)
            : new RunStatistics.Home(name, SolveOption.word(solution.runtime()));
    return new JsonObject()
        .put("name", name)
        .put("variable", variable)
        .put("parent", plan.shares().get(node).branch().parent())
        .put("agent", home.agent())
        .put("container", home.container())
        .put("sent", counters == null ? new long[MessageKind.values().length] : counters.sent())
        .put("bytes", counters == null ? 0 : counters.bytes());
  }

  private static JsonObject phase(Map.Entry<Stage, Duration> start) {
    return new JsonObject()
        .put("name", start.getKey().label())
        .put("seconds", seconds(start.getValue()));
  }

  private static JsonObject point(Progress progress) {
    return new JsonObject()
        .put("seconds", seconds(progress.elapsed()))
        .put("bound", progress.bound())
        .put("cost", progress.cost());
  }

  private static double seconds(Duration time) {
    return time.toNanos() / 1e9;
  }
}
