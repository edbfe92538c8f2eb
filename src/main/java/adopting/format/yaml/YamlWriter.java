package adopting.format.yaml;

import adopting.expression.Program;
import adopting.expression.python.PythonParser;
import adopting.expression.syntax.PythonPrinter;
import adopting.format.text.Export;
import adopting.format.text.ExportedDomains;
import adopting.format.text.LegalNames;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Objective;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.model.internal.ConstraintTerms;
import adopting.model.internal.FormulaRule;
import adopting.model.internal.TableRule;
import adopting.model.internal.WeightedSumRule;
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
  private final Export export;
  private final ExportedDomains domains;

  private final LegalNames variableNames;
  private final List<Export.Piece> pieces = new ArrayList<>();

  private YamlWriter(Problem problem, Writer out) {
    this.problem = problem;
    this.out = out;
    this.export = new Export(problem, "YAML");
    this.domains = new ExportedDomains(problem.variables(), YamlScalars::printDistinctly);
    Set<String> inFormulas = namesInFormulas(problem);
    this.variableNames =
        new LegalNames(
            problem.variables().stream().map(Variable::name).toList(),
            name ->
                (!inFormulas.contains(name) && problem.variable(name).isPresent())
                    || PythonParser.isName(name),
            export);
  }

  /** Writes a problem, and returns what the file could not keep. */
  public static List<String> write(Problem problem, Writer out) throws IOException {
    YamlWriter writer = new YamlWriter(problem, out);
    writer.prepare();
    writer.document();
    return writer.export.notes();
  }

  private static Set<String> namesInFormulas(Problem problem) {
    Set<String> names = new HashSet<>();
    for (Constraint constraint : problem.constraints()) {
      for (Constraint term : ConstraintTerms.of(constraint, problem.objective())) {
        if (term.rule() instanceof FormulaRule || term.rule() instanceof WeightedSumRule) {
          term.scope().forEach(variable -> names.add(variable.name()));
        }
      }
    }
    return names;
  }

  private void prepare() {
    if (problem.limit().isPresent()) {
      export.note("the limit on the total is written as `limit`, which pyDCOP ignores");
    }
    domains.noteRenumbered(export);
    for (Constraint constraint : problem.constraints()) {
      pieces.addAll(export.pieces(constraint, domains, this::print));
    }
  }

  private Optional<String> print(Program program, List<Variable<?>> scope) {
    List<String> names = scope.stream().map(this::name).toList();
    return names.stream().allMatch(PythonParser::isName)
        ? PythonPrinter.print(program, names)
        : Optional.empty();
  }

  private String name(Variable<?> variable) {
    return variableNames.of(variable.name());
  }

  private void document() throws IOException {
    out.write("name: " + YamlScalars.scalar(problem.name()) + "\n");
    section("domains", domains.count());
    for (int number = 0; number < domains.count(); number++) {
      out.write(
          "  d" + number + ":\n    values: [" + YamlScalars.domain(domains.values(number)) + "]\n");
    }
    section("variables", problem.variables().size());
    for (Variable<?> variable : problem.variables()) {
      entry(name(variable), variable.owner());
      out.write("    domain: d" + domains.numberOf(variable) + "\n");
    }
    section("constraints", pieces.size());
    for (Export.Piece piece : pieces) {
      entry(piece.constraint().name(), piece.constraint().owner());
      if (piece instanceof Export.Listed listed) {
        table(listed.constraint().scope(), listed.table());
      } else if (piece instanceof Export.Printed printed) {
        out.write(
            "    type: intention\n    function: "
                + YamlScalars.quoted(printed.expression())
                + "\n");
      }
    }
    agents();
    out.write("\n# This stands last, so that a copy that is cut short is refused.\n");
    if (problem.limit().isPresent()) {
      out.write("limit: " + problem.limit().get().toPlainString() + "\n");
    }
    out.write("objective: " + (problem.objective() == Objective.MAXIMIZE ? "max" : "min") + "\n");
  }

  private void section(String key, int entries) throws IOException {
    out.write("\n" + key + (entries == 0 ? ": {}\n" : ":\n"));
  }

  private void entry(String name, Optional<String> owner) throws IOException {
    out.write("  " + YamlScalars.scalar(name) + ":\n");
    if (owner.isPresent()) {
      out.write("    agent: " + YamlScalars.scalar(owner.get()) + "\n");
    }
  }

  private void table(List<Variable<?>> scope, TableRule table) throws IOException {
    String names =
        scope.stream().map(v -> YamlScalars.scalar(name(v))).collect(Collectors.joining(", "));
    out.write("    type: extensional\n    variables: [" + names + "]\n");
    out.write("    default: " + cost(table.defaultCost()) + "\n");
    List<List<?>> columns =
        scope.stream().<List<?>>map(v -> domains.values(domains.numberOf(v))).toList();
    Map<Cost, List<String>> tuples = new LinkedHashMap<>();
    table.forEachException(
        (tuple, cost) ->
            tuples
                .computeIfAbsent(cost, c -> new ArrayList<>())
                .add(YamlScalars.tuple(columns, tuple)));
    out.write(tuples.isEmpty() ? "    values: {}\n" : "    values:\n");
    for (Map.Entry<Cost, List<String>> group : tuples.entrySet()) {
      out.write("      " + cost(group.getKey()) + ": \"");
      for (int i = 0; i < group.getValue().size(); i++) {
        out.write(i == 0 ? "" : i % TUPLES_PER_LINE == 0 ? " |\n        " : " | ");
        out.write(YamlScalars.escaped(group.getValue().get(i)));
      }
      out.write("\"\n");
    }
  }

  private String cost(Cost cost) {
    return export.costText(cost, ".inf");
  }

  /** pyDCOP needs a list of agents, and by default one for each variable. */
  private void agents() throws IOException {
    Set<String> agents = new LinkedHashSet<>();
    problem
        .variables()
        .forEach(variable -> agents.add(variable.owner().orElse("a_" + name(variable))));
    problem.constraints().forEach(constraint -> constraint.owner().ifPresent(agents::add));
    section("agents", agents.size());
    for (String agent : agents) {
      out.write("  - " + YamlScalars.scalar(agent) + "\n");
    }
  }
}
