package adopting.format.plain;

import adopting.format.text.Export;
import adopting.format.text.LegalNames;
import adopting.model.Cost;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.model.internal.TableRule;
import adopting.model.internal.Tuples;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Writes toulbar2's WCSP format. */
public final class WcspWriter {
  private final NumberedProblem numbered;
  private final BigDecimal upperBound;
  private final Writer out;

  private WcspWriter(NumberedProblem numbered, Writer out) {
    this.numbered = numbered;
    this.upperBound = numbered.upperBound();
    this.out = out;
  }

  /** Writes a problem, and returns what the file could not keep. */
  public static List<String> write(Problem problem, Writer out) throws IOException {
    Export export = new Export(problem, "WCSP");
    WcspWriter writer = new WcspWriter(new NumberedProblem(problem, export), out);
    if (writer.upperBound.precision() > 18) {
      throw export.cannotHold("totals of more than 18 digits");
    }
    if (problem.variables().stream().anyMatch(variable -> variable.owner().isPresent())
        || problem.constraints().stream().anyMatch(constraint -> constraint.owner().isPresent())) {
      export.note("the agents are lost");
    }
    writer.header(problem);
    for (Export.Listed listed : writer.numbered.tables()) {
      writer.function(listed.constraint().scope(), listed.table());
    }
    return export.notes();
  }

  private void header(Problem problem) throws IOException {
    int[] sizes = Tuples.sizes(problem.variables());
    String name = problem.name().isEmpty() ? "problem" : LegalNames.plain(problem.name());
    int largest = Arrays.stream(sizes).max().orElse(0);
    int functions = numbered.tables().size();
    out.write("%s %s %s %s %s\n".formatted(name, sizes.length, largest, functions, upperBound));
    out.write(
        Arrays.stream(sizes)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(" ", "", "\n")));
  }

  private void function(List<Variable<?>> scope, TableRule table) throws IOException {
    out.write(scope.size() + " ");
    for (Variable<?> variable : scope) {
      out.write(numbered.position(variable) + " ");
    }
    out.write(cost(table, table.defaultCost()) + " " + table.exceptions() + "\n");
    table.forEachException(
        (tuple, cost) -> {
          for (int value : tuple) {
            out.write(value + " ");
          }
          out.write(cost(table, cost) + "\n");
        });
  }

  private BigDecimal cost(TableRule table, Cost cost) {
    return cost.isForbidden() ? upperBound : numbered.written(table, cost).min(upperBound);
  }
}
