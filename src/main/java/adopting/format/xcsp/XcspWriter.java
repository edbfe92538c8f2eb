package adopting.format.xcsp;

import adopting.expression.Program;
import adopting.expression.syntax.FunctionalPrinter;
import adopting.format.text.Export;
import adopting.format.text.ExportedDomains;
import adopting.format.text.LegalNames;
import adopting.format.text.Numbers;
import adopting.format.text.Place;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Objective;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.model.internal.AllDifferent;
import adopting.model.internal.TableRule;
import adopting.model.internal.Tuples;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes XCSP 2.1 as FRODO reads it. */
public final class XcspWriter {
  private static final String ALL_DIFFERENT = "global:allDifferent";

  private static final long MAX_COST_TUPLES = 1 << 16;

  private final Problem problem;
  private final Writer out;
  private final Export export;
  private final ExportedDomains domains;

  private final LegalNames variableNames;
  private final List<Export.Piece> pieces = new ArrayList<>();
  private final Map<Use, String> relations = new LinkedHashMap<>();
  private final Map<String, List<Export.Printed>> definitions = new LinkedHashMap<>();

  private final Map<String, String> formulaNames = new LinkedHashMap<>();

  private long costTuplesLeft = 1 << 20;

  /** A table over particular domains, which is one relation. */
  private record Use(TableRule table, List<Integer> domains) {}

  private XcspWriter(Problem problem, Writer out) {
    this.problem = problem;
    this.out = out;
    this.export = new Export(problem, "XCSP");
    this.domains =
        new ExportedDomains(
            problem.variables(), d -> d.stream().allMatch(Integer.class::isInstance));
    this.variableNames =
        new LegalNames(
            problem.variables().stream().map(Variable::name).toList(), XcspWriter::isWord, export);
  }

  /** Writes a problem, and returns what the file could not keep. */
  public static List<String> write(Problem problem, Writer out) throws IOException {
    XcspWriter writer = new XcspWriter(problem, out);
    writer.prepare();
    writer.instance();
    return writer.export.notes();
  }

  private static boolean isWord(String name) {
    return Numbers.decimal(name) == null
        && name.codePoints()
            .allMatch(
                c ->
                    (Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c))
                        || "_-.".indexOf(c) >= 0);
  }

  private void prepare() {
    if (problem.limit().isPresent() && problem.objective() == Objective.MAXIMIZE) {
      throw export.cannotHold("a limit on a total that is maximised");
    }
    if (problem.limit().isPresent()) {
      export.note("the limit on the total is written as maximalCost, which FRODO ignores");
    }
    domains.noteRenumbered(export);
    noteOwners();
    for (Constraint constraint : problem.constraints()) {
      if (constraint.rule() instanceof AllDifferent
          && constraint.scope().size() > 1
          && constraint.scope().stream().allMatch(domains::keepsValues)) {
        pieces.add(new Export.Printed(constraint, ALL_DIFFERENT, true));
      } else {
        for (Export.Piece piece : export.pieces(constraint, domains, this::formula)) {
          pieces.add(piece);
          costTuplesLeft -=
              piece instanceof Export.Listed listed
                      && !(listed.constraint().rule() instanceof TableRule)
                  ? listed.table().units().length
                  : 0;
        }
      }
    }
    for (Export.Piece piece : pieces) {
      if (piece instanceof Export.Listed listed) {
        relations.putIfAbsent(use(listed), "R" + relations.size());
      } else if (piece instanceof Export.Printed printed
          && !printed.expression().equals(ALL_DIFFERENT)) {
        String kind = printed.hard() ? "predicate" : "function";
        definitions.computeIfAbsent(kind, k -> new ArrayList<>()).add(printed);
        formulaNames.put(printed.constraint().name(), "F" + formulaNames.size());
      }
    }
    definitions.getOrDefault("function", List.of()).stream()
        .findFirst()
        .ifPresent(
            first ->
                export.note(
                    "costs too wide for a table are written as functions, which FRODO's solvers may cost wrongly, starting with "
                        + Place.quote(first.constraint().name())));
  }

  private void noteOwners() {
    problem.constraints().stream()
        .filter(
            each ->
                each.owner().isPresent()
                    && each.scope().stream()
                        .anyMatch(variable -> !variable.owner().equals(each.owner())))
        .findFirst()
        .ifPresent(
            first ->
                export.note(
                    "FRODO shows a constraint such as %s only to its owner, which misleads its DPOP; for that, remove `agent` from the constraints"
                        .formatted(Place.quote(first.name()))));
  }

  /**
   * FRODO finds a function's value by a name that depends on the domains left, and loses it when
   * they shrink. So a cost is a table while that is affordable.
   */
  private Optional<String> formula(Program program, List<Variable<?>> scope) {
    long tuples = Tuples.count(Tuples.sizes(scope));
    if (!FunctionalPrinter.isPredicate(program)
        && tuples <= Math.min(MAX_COST_TUPLES, costTuplesLeft)) {
      return Optional.empty();
    }
    return FunctionalPrinter.print(program);
  }

  private Use use(Export.Listed listed) {
    return new Use(
        listed.table(), listed.constraint().scope().stream().map(domains::numberOf).toList());
  }

  private void instance() throws IOException {
    int arity =
        pieces.stream().mapToInt(piece -> piece.constraint().scope().size()).max().orElse(0);
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<instance>\n");
    print(
        "  <presentation%s maxConstraintArity='%s' maximize='%s' format='XCSP 2.1_FRODO'/>\n",
        optional("name", problem.name()), arity, problem.objective() == Objective.MAXIMIZE);
    variables();
    print("  <relations nbRelations='%s'>\n", relations.size());
    for (Map.Entry<Use, String> relation : relations.entrySet()) {
      relation(relation.getValue(), relation.getKey());
    }
    out.write("  </relations>\n");
    definitions("predicate", "nbPredicates");
    definitions("function", "nbFunctions");
    String limit = problem.limit().map(BigDecimal::toPlainString).orElse("");
    print("  <constraints nbConstraints='%s'%s>\n", pieces.size(), optional("maximalCost", limit));
    for (Export.Piece piece : pieces) {
      constraint(piece);
    }
    out.write("  </constraints>\n</instance>\n");
  }

  private void variables() throws IOException {
    Set<String> agents = new LinkedHashSet<>();
    problem.variables().forEach(variable -> variable.owner().ifPresent(agents::add));
    problem.constraints().forEach(constraint -> constraint.owner().ifPresent(agents::add));
    // FRODO solves nothing without agents.
    boolean oneEach = agents.isEmpty();
    if (oneEach) {
      problem.variables().forEach(variable -> agents.add(ownAgent(variable)));
    }
    print("  <agents nbAgents='%s'>\n", agents.size());
    for (String agent : agents) {
      print("    <agent%s/>\n", optional("name", agent));
    }
    out.write("  </agents>\n");
    domains();
    print("  <variables nbVariables='%s'>\n", problem.variables().size());
    for (Variable<?> variable : problem.variables()) {
      String agent = oneEach ? ownAgent(variable) : variable.owner().orElse("");
      print(
          "    <variable name='%s' domain='D%s'%s/>\n",
          variableNames.of(variable.name()), domains.numberOf(variable), optional("agent", agent));
    }
    out.write("  </variables>\n");
  }

  private String ownAgent(Variable<?> variable) {
    return "a_" + variableNames.of(variable.name());
  }

  private void domains() throws IOException {
    print("  <domains nbDomains='%s'>\n", domains.count());
    for (int number = 0; number < domains.count(); number++) {
      List<?> values = domains.values(number);
      print("    <domain name='D%s' nbValues='%s'>", number, values.size());
      out.write(
          ExportedDomains.isRun(values)
              ? values.get(0) + ".." + values.get(values.size() - 1)
              : values.stream().map(Object::toString).collect(Collectors.joining(" ")));
      out.write("</domain>\n");
    }
    out.write("  </domains>\n");
  }

  private void relation(String name, Use use) throws IOException {
    TableRule table = use.table();
    print(
        "    <relation name='%s' arity='%s' nbTuples='%s' semantics='soft' defaultCost='%s'>",
        name, use.domains().size(), table.exceptions(), cost(table.defaultCost()));
    List<List<?>> columns = use.domains().stream().<List<?>>map(domains::values).toList();
    long[] written = {0};
    table.forEachException(
        (tuple, cost) -> {
          out.write(written[0] == 0 ? "" : written[0] % 8 == 0 ? "|\n      " : "|");
          out.write(cost(cost) + ":");
          for (int i = 0; i < tuple.length; i++) {
            out.write(" " + columns.get(i).get(tuple[i]));
          }
          written[0]++;
        });
    out.write("</relation>\n");
  }

  private String cost(Cost cost) {
    return export.costText(cost, "infinity");
  }

  private void definitions(String kind, String count) throws IOException {
    List<Export.Printed> defined = definitions.getOrDefault(kind, List.of());
    if (defined.isEmpty()) {
      return;
    }
    print("  <%ss %s='%s'>\n", kind, count, defined.size());
    for (Export.Printed printed : defined) {
      String returned = optional("return", kind.equals("function") ? "int" : "");
      print("    <%s name='%s'%s>\n", kind, reference(printed), returned);
      String parameters =
          IntStream.range(0, printed.constraint().scope().size())
              .mapToObj(i -> "int X" + i)
              .collect(Collectors.joining(" "));
      out.write("      <parameters>" + parameters + "</parameters>\n");
      out.write(
          "      <expression><functional>" + printed.expression() + "</functional></expression>\n");
      out.write("    </" + kind + ">\n");
    }
    out.write("  </" + kind + "s>\n");
  }

  private String reference(Export.Piece piece) {
    if (piece instanceof Export.Listed listed) {
      return relations.getOrDefault(use(listed), "");
    }
    return piece.constraint().rule() instanceof AllDifferent
        ? ALL_DIFFERENT
        : formulaNames.getOrDefault(piece.constraint().name(), "");
  }

  private void constraint(Export.Piece piece) throws IOException {
    Constraint constraint = piece.constraint();
    String scope =
        constraint.scope().stream()
            .map(v -> variableNames.of(v.name()))
            .collect(Collectors.joining(" "));
    String reference = reference(piece);
    String owner = optional("agent", constraint.owner().orElse(""));
    print(
        "    <constraint name='%s' arity='%s' scope='%s' reference='%s'%s",
        escaped(constraint.name()), constraint.scope().size(), scope, reference, owner);
    if (piece instanceof Export.Listed) {
      out.write("/>\n");
    } else {
      String parameters = reference.equals(ALL_DIFFERENT) ? "[ " + scope + " ]" : scope;
      out.write(">\n      <parameters>" + parameters + "</parameters>\n    </constraint>\n");
    }
  }

  /** Writes a template, in which single quotes stand for double ones. It escapes nothing. */
  private void print(String template, Object... values) throws IOException {
    out.write(template.replace('\'', '"').formatted(values));
  }

  /** An attribute with its value escaped, or nothing if the value is empty. */
  private static String optional(String name, String value) {
    return value.isEmpty() ? "" : " " + name + "=\"" + escaped(value) + "\"";
  }

  private static String escaped(String text) {
    StringBuilder xml = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if ("<>&\"\t\n\r\u00a0\ufeff".indexOf(c) >= 0) {
        xml.append("&#").append(c).append(';');
      } else {
        boolean illegal =
            c < ' ' || c == 0xfffe || c == 0xffff || Character.getType(c) == Character.SURROGATE;
        xml.appendCodePoint(illegal ? '_' : c);
      }
    }
    return xml.toString();
  }
}
