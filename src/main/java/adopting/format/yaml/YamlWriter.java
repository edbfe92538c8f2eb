package adopting.format.yaml;

import adopting.expression.syntax.PythonParser;
import adopting.expression.syntax.PythonPrinter;
import adopting.format.text.DomainNames;
import adopting.format.text.Draft;
import adopting.format.text.Spelling;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Objective;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.model.internal.Computed;
import adopting.model.internal.Domain;
import adopting.model.internal.Table;
import adopting.model.internal.Terms;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes pyDCOP's YAML. */
public final class YamlWriter {
  private static final int TUPLES_PER_LINE = 10;

  private final Problem problem;
  private final Writer out;
  private final Draft draft;
  private final DomainNames domains;
  private final List<Boolean> distinct;
  private final Spelling variableNames;
  private final List<Draft.Piece> pieces = new ArrayList<>();

  private YamlWriter(Problem problem, Writer out) {
    this.problem = problem;
    this.out = out;
    this.draft = new Draft(problem, "YAML");
    this.domains = new DomainNames(problem.variables());
    this.distinct = domains.domains().stream().map(YamlWords::printDistinctly).toList();
    Set<String> inFormulas = namesInFormulas(problem);
    this.variableNames =
        new Spelling(
            problem.variables().stream().map(Variable::name).toList(),
            name ->
                (!inFormulas.contains(name) && problem.variable(name).isPresent())
                    || PythonParser.isName(name),
            draft);
  }

  /** Writes a problem, and returns what the file could not keep. */
  public static List<String> write(Problem problem, Writer out) throws IOException {
    YamlWriter writer = new YamlWriter(problem, out);
    writer.prepare();
    writer.document();
    return writer.draft.notes();
  }

  private static Set<String> namesInFormulas(Problem problem) {
    Set<String> names = new HashSet<>();
    for (Constraint constraint : problem.constraints()) {
      for (Constraint term : Terms.of(constraint, problem.objective())) {
        if (term.rule() instanceof Computed) {
          term.scope().forEach(variable -> names.add(variable.name()));
        }
      }
    }
    return names;
  }

  private void prepare() {
    problem
        .limit()
        .ifPresent(
            limit ->
                draft.note("the limit on the total is written as `limit`, which pyDCOP ignores"));
    draft.noteRenumbered(problem.variables().stream().filter(v -> !keepsValues(v)).toList());
    for (Constraint constraint : problem.constraints()) {
      pieces.addAll(
          draft.pieces(
              constraint,
              (formula, scope) ->
                  scope.stream().allMatch(this::keepsValues)
                      ? PythonPrinter.print(
                          formula.program(), scope.stream().map(this::name).toList())
                      : Optional.empty()));
    }
  }

  private boolean keepsValues(Variable<?> variable) {
    return distinct.get(domains.numberOf(variable));
  }

  private String name(Variable<?> variable) {
    return variableNames.of(variable.name());
  }

  private List<?> values(int domain) {
    List<?> values = domains.domains().get(domain);
    return distinct.get(domain) ? values : Domain.range(0, values.size() - 1);
  }

  private void document() throws IOException {
    out.write("name: " + YamlWords.scalar(problem.name()) + "\n");
    section("domains", domains.domains());
    for (int number = 0; number < domains.domains().size(); number++) {
      out.write("  d" + number + ":\n    values: [" + YamlWords.domain(values(number)) + "]\n");
    }
    section("variables", problem.variables());
    for (Variable<?> variable : problem.variables()) {
      entry(name(variable), variable.owner());
      out.write("    domain: d" + domains.numberOf(variable) + "\n");
    }
    section("constraints", pieces);
    for (Draft.Piece piece : pieces) {
      entry(piece.constraint().name(), piece.constraint().owner());
      if (piece instanceof Draft.Listed listed) {
        table(listed.constraint().scope(), listed.table());
      } else if (piece instanceof Draft.Printed printed) {
        out.write(
            "    type: intention\n    function: " + YamlWords.quoted(printed.expression()) + "\n");
      }
    }
    agents();
    out.write("\n# This stands last, so that a copy that is cut short is refused.\n");
    if (problem.limit().isPresent()) {
      out.write("limit: " + problem.limit().get().toPlainString() + "\n");
    }
    out.write("objective: " + (problem.objective() == Objective.MAXIMIZE ? "max" : "min") + "\n");
  }

  private void section(String key, List<?> entries) throws IOException {
    out.write("\n" + key + (entries.isEmpty() ? ": {}\n" : ":\n"));
  }

  private void entry(String name, Optional<String> owner) throws IOException {
    out.write("  " + YamlWords.scalar(name) + ":\n");
    if (owner.isPresent()) {
      out.write("    agent: " + YamlWords.scalar(owner.get()) + "\n");
    }
  }

  private void table(List<Variable<?>> scope, Table table) throws IOException {
    String names =
        scope.stream().map(v -> YamlWords.scalar(name(v))).collect(Collectors.joining(", "));
    out.write("    type: extensional\n    variables: [" + names + "]\n");
    out.write("    default: " + cost(table.toCost(table.otherwise())) + "\n");
    List<List<?>> columns = scope.stream().<List<?>>map(v -> values(domains.numberOf(v))).toList();
    Map<Cost, List<String>> tuples = new LinkedHashMap<>();
    table.forEachException(
        (tuple, cost) ->
            tuples
                .computeIfAbsent(cost, c -> new ArrayList<>())
                .add(YamlWords.tuple(columns, tuple)));
    out.write(tuples.isEmpty() ? "    values: {}\n" : "    values:\n");
    for (Map.Entry<Cost, List<String>> group : tuples.entrySet()) {
      out.write("      " + cost(group.getKey()) + ": \"");
      for (int i = 0; i < group.getValue().size(); i++) {
        out.write(i == 0 ? "" : i % TUPLES_PER_LINE == 0 ? " |\n        " : " | ");
        out.write(YamlWords.escaped(group.getValue().get(i)));
      }
      out.write("\"\n");
    }
  }

  private String cost(Cost cost) {
    String infinity = problem.objective() == Objective.MAXIMIZE ? "-.inf" : ".inf";
    return cost.isForbidden() ? infinity : cost.toString();
  }

  /** pyDCOP needs a list of agents, and by default one for each variable. */
  private void agents() throws IOException {
    Set<String> agents = new LinkedHashSet<>();
    problem
        .variables()
        .forEach(variable -> agents.add(variable.owner().orElse("a_" + name(variable))));
    problem.constraints().forEach(constraint -> constraint.owner().ifPresent(agents::add));
    section("agents", List.copyOf(agents));
    for (String agent : agents) {
      out.write("  - " + YamlWords.scalar(agent) + "\n");
    }
  }
}
