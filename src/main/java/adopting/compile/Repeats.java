package adopting.compile;

import adopting.model.Constraint;
import adopting.model.Variable;
import adopting.model.internal.Table;
import adopting.model.internal.TableRows;
import java.util.Arrays;
import java.util.List;

/** Restates a rule whose scope repeats a variable over the distinct variables. */
final class Repeats {
  private Repeats() {}

  static Constraint.Rule merge(
      Constraint.Rule rule, List<Variable<?>> scope, List<Variable<?>> distinct) {
    if (scope.size() == distinct.size()) {
      return rule;
    }
    int[] columns = columns(scope, distinct);
    return tuple -> rule.cost(pick(tuple, columns));
  }

  static Table merge(Table table, List<Variable<?>> scope, List<Variable<?>> distinct) {
    if (scope.size() == distinct.size()) {
      return table;
    }
    int[] spread = columns(scope, distinct);
    int[] firsts = columns(distinct, scope);
    TableRows rows = TableRows.over(distinct);
    table.forEachException(
        (tuple, cost) -> {
          int[] merged = pick(tuple, firsts);
          if (Arrays.equals(pick(merged, spread), tuple)) {
            rows.add(merged, cost);
          }
        });
    return rows.build(table.toCost(table.otherwise()));
  }

  private static int[] columns(List<Variable<?>> wanted, List<Variable<?>> among) {
    return wanted.stream().mapToInt(among::indexOf).toArray();
  }

  private static int[] pick(int[] tuple, int[] columns) {
    return Arrays.stream(columns).map(column -> tuple[column]).toArray();
  }
}
