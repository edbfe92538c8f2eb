package adopting.format.plain;

import adopting.compile.CostRounding;
import adopting.format.text.Export;
import adopting.format.text.LegalNames;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.model.internal.TableRule;
import adopting.model.internal.Tuples;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes toulbar2's WCSP format. */
public final class WcspWriter {
  /** A little below the highest cost of toulbar2, which triples a forbidden one. */
  private static final BigDecimal MAX_TOTAL = BigDecimal.TEN.pow(17);

  private final NumberedProblem numbered;
  private final BigDecimal upperBound;
  private final Writer out;

  private WcspWriter(NumberedProblem numbered, Writer out) {
    this.numbered = numbered;
    this.upperBound = numbered.upperBound();
    this.out = out;
  }

  /** Writes a problem, and returns what the file could not keep. */
  public static List<String> write(Problem given, Writer out) throws IOException {
    Problem problem = CostRounding.within(given, MAX_TOTAL);
    Export export = new Export(problem, "WCSP");
    if (problem.roundingError().compareTo(given.roundingError()) > 0) {
      export.note(
          "costs are rounded to fit toulbar2; a total may be off by up to "
              + problem.roundingError().toPlainString());
    }
    List<Constraint> tables = new ArrayList<>();
    Knapsacks knapsacks = new Knapsacks(problem.variables());
    for (Constraint term : export.terms()) {
      if (!knapsacks.add(term)) {
        tables.add(term);
      }
    }
    WcspWriter writer = new WcspWriter(new NumberedProblem(problem, tables, export), out);
    if (writer.upperBound.precision() > 18) {
      throw export.cannotHold("totals of more than 18 digits");
    }
    if (problem.variables().stream().anyMatch(variable -> variable.owner().isPresent())
        || problem.constraints().stream().anyMatch(constraint -> constraint.owner().isPresent())) {
      export.note("the agents are lost");
    }
    if (knapsacks.addedVariables() > 0) {
      export.note(
          "knapsacks weigh variables of two values, so %s such variables are added, from x%s on; the others decide them"
              .formatted(knapsacks.addedVariables(), problem.variables().size()));
    }
    writer.header(problem, knapsacks.addedVariables(), tables.size() + knapsacks.functions());
    for (Export.Listed listed : writer.numbered.tables()) {
      writer.function(listed.constraint().scope(), listed.table());
    }
    knapsacks.write(out, writer.upperBound);
    return export.notes();
  }

  private void header(Problem problem, int added, int functions) throws IOException {
    int[] sizes =
        IntStream.concat(
                Arrays.stream(Tuples.sizes(problem.variables())),
                IntStream.range(0, added).map(each -> 2))
            .toArray();
    String name = problem.name().isEmpty() ? "problem" : LegalNames.plain(problem.name());
    int largest = Arrays.stream(sizes).max().orElse(0);

    out.write("%s %s %s %s %s\n".formatted(name, sizes.length, largest, functions, upperBound));
    out.write(
        Arrays.stream(sizes)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(" ", "", "\n")));
  }

  private void scope(List<Variable<?>> scope) throws IOException {
    out.write(scope.size() + " ");
    for (Variable<?> variable : scope) {
      out.write(numbered.position(variable) + " ");
    }
  }

  private void function(List<Variable<?>> scope, TableRule table) throws IOException {
    scope(scope);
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
