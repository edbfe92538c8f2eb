package adopting.format.plain;

import adopting.expression.WeightedSum;
import adopting.format.text.Export;
import adopting.format.text.LegalNames;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.model.internal.TableRule;
import adopting.model.internal.Tuples;
import adopting.model.internal.WeightedSumRule;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Writes toulbar2's WCSP format. */
public final class WcspWriter {
  private final NumberedProblem numbered;
  private final BigDecimal upperBound;
  private final Writer out;

  /** The weights, times {@code sign}, must add up to the capacity or more. */
  private record Knapsack(List<Variable<?>> scope, List<long[]> weights, int sign, long capacity) {}

  private WcspWriter(NumberedProblem numbered, Writer out) {
    this.numbered = numbered;
    this.upperBound = numbered.upperBound();
    this.out = out;
  }

  /** Writes a problem, and returns what the file could not keep. */
  public static List<String> write(Problem problem, Writer out) throws IOException {
    Export export = new Export(problem, "WCSP");
    List<Constraint> tables = new ArrayList<>();
    List<Knapsack> knapsacks = new ArrayList<>();
    for (Constraint term : export.terms()) {
      List<Knapsack> sides = knapsacks(term);
      knapsacks.addAll(sides);
      if (sides.isEmpty()) {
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
    writer.header(problem, tables.size() + knapsacks.size());
    for (Export.Listed listed : writer.numbered.tables()) {
      writer.function(listed.constraint().scope(), listed.table());
    }
    for (Knapsack knapsack : knapsacks) {
      writer.function(knapsack);
    }
    return export.notes();
  }

  /** One for each side on which a hard sum is limited, and none for any other term. */
  private static List<Knapsack> knapsacks(Constraint term) {
    List<Knapsack> sides = new ArrayList<>();
    if (term.rule() instanceof WeightedSumRule rule) {
      WeightedSum sum = rule.sum();
      WeightedSum.Piece range = sum.allowedRange().orElse(null);
      if (range != null && (range.from() > 0 || range.to() == sum.most())) {
        sides.add(new Knapsack(term.scope(), sum.weights(), 1, range.from()));
      }
      if (range != null && range.to() < sum.most()) {
        sides.add(new Knapsack(term.scope(), sum.weights(), -1, -range.to()));
      }
    }
    return sides;
  }

  private void header(Problem problem, int functions) throws IOException {
    int[] sizes = Tuples.sizes(problem.variables());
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

  private void function(Knapsack knapsack) throws IOException {
    scope(knapsack.scope());
    out.write("-1 knapsackp " + knapsack.capacity());
    for (long[] weights : knapsack.weights()) {
      out.write(" " + Arrays.stream(weights).filter(weight -> weight > 0).count());
      for (int value = 0; value < weights.length; value++) {
        if (weights[value] > 0) {
          out.write(" " + value + " " + knapsack.sign() * weights[value]);
        }
      }
    }
    out.write("\n");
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
