package adopting.format.plain;

import adopting.format.text.Export;
import adopting.format.text.Place;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.model.internal.TableRule;
import adopting.model.internal.Tuples;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes ADOPT text, which holds soft binary constraints only. */
public final class AdoptWriter {
  private static final long MAX_PAIRS = 1 << 22;

  private AdoptWriter() {}

  /** Writes a problem, and returns what the file could not keep. */
  public static List<String> write(Problem problem, Writer out) throws IOException {
    Export export = new Export(problem, "ADOPT text");
    NumberedProblem numbered = new NumberedProblem(problem, export.terms(), export);
    if (numbered.upperBound().compareTo(numbered.unreachable()) < 0) {
      throw export.cannotHold("a limit on the total cost");
    }
    numbered.tables().forEach(listed -> check(listed, export));
    if (numbered.tables().stream()
        .allMatch(listed -> nogoods(numbered, listed.table()).isEmpty())) {
      throw export.cannotHold("a problem without any cost");
    }
    variables(problem, export, out);
    for (Export.Listed listed : numbered.tables()) {
      List<Variable<?>> scope = listed.constraint().scope();
      String header =
          "CONSTRAINT " + numbered.position(scope.get(0)) + " " + numbered.position(scope.get(1));
      for (Map.Entry<BigDecimal, StringBuilder> block :
          nogoods(numbered, listed.table()).entrySet()) {
        String weight = block.getKey().compareTo(BigDecimal.ONE) == 0 ? "" : " " + block.getKey();
        out.append(header).append(weight).append('\n').append(block.getValue());
      }
    }
    return export.notes();
  }

  private static void check(Export.Listed listed, Export export) {
    Constraint constraint = listed.constraint();
    String name = "constraint " + Place.quote(constraint.name());
    if (constraint.scope().size() != 2) {
      throw export.cannotHold(name + ", which is not over two variables");
    } else if (listed.table().forbidsAny()) {
      throw export.cannotHold(name + ", which forbids; all its constraints are soft");
    } else if (Tuples.count(listed.table().sizes()) > MAX_PAIRS) {
      throw export.cannotHold(name + ", whose domains are too large to list");
    }
  }

  private static void variables(Problem problem, Export export, Writer out) throws IOException {
    Map<String, Integer> agents = new LinkedHashMap<>();
    for (Variable<?> variable : problem.variables()) {
      agents.putIfAbsent(variable.owner().orElse(""), agents.size() + 1);
    }
    if (agents.size() > 1) {
      export.note("agents are numbered in order, and own variables only");
    }
    for (int agent : agents.values()) {
      out.write("AGENT " + agent + "\n");
    }
    int id = 0;
    for (Variable<?> variable : problem.variables()) {
      Integer agent = agents.get(variable.owner().orElse(""));
      out.write("VARIABLE %s %s %s\n".formatted(id++, agent, variable.values().size()));
    }
  }

  /** The NOGOOD lines for each weight: a constraint has one weight, so a table may need several. */
  private static Map<BigDecimal, StringBuilder> nogoods(NumberedProblem numbered, TableRule table) {
    Map<BigDecimal, StringBuilder> blocks = new TreeMap<>();
    int[] tuple = new int[2];
    do {
      Cost cost = table.cost(tuple);
      BigDecimal weight = numbered.written(table, cost);
      if (weight.signum() > 0) {
        blocks
            .computeIfAbsent(weight, w -> new StringBuilder())
            .append("NOGOOD " + tuple[0] + " " + tuple[1] + "\n");
      }
    } while (Tuples.advance(tuple, table.sizes()));
    return blocks;
  }
}
