package adopting.format.plain;

import adopting.format.text.Export;
import adopting.format.text.ExportedDomains;
import adopting.format.text.Place;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Objective;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.model.internal.CostInterval;
import adopting.model.internal.Domain;
import adopting.model.internal.TableRule;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** A problem in bare numbers: variables and values by position, costs whole and not negative. */
final class NumberedProblem {
  private final Problem problem;
  private final List<Export.Listed> tables;
  private final Map<String, Integer> positions = new HashMap<>();
  private final IdentityHashMap<TableRule, Span> spans = new IdentityHashMap<>();
  private final int sign;
  private final int scale;
  private BigDecimal shift = BigDecimal.ZERO;
  private BigDecimal highest = BigDecimal.ZERO;

  /**
   * The amount subtracted from a table's costs, and its highest cost. Both are negated first when
   * maximising.
   */
  private record Span(BigDecimal shift, BigDecimal highest) {}

  NumberedProblem(Problem problem, List<Constraint> terms, Export export) {
    this.problem = problem;
    this.tables = terms.stream().map(export::listed).toList();
    this.sign = problem.objective() == Objective.MAXIMIZE ? -1 : 1;
    this.scale = tables.stream().mapToInt(listed -> listed.table().places()).max().orElse(0);
    problem.variables().forEach(variable -> positions.put(variable.name(), positions.size()));
    for (Export.Listed listed : tables) {
      Span span = spans.computeIfAbsent(listed.table(), this::span);
      shift = shift.add(span.shift());
      highest = highest.add(span.highest());
    }
    noteNames(export);
    noteCosts(export);
  }

  private Span span(TableRule table) {
    CostInterval range = table.range().signed(sign);
    return new Span(range.low().min(BigDecimal.ZERO), range.high());
  }

  private void noteNames(Export export) {
    problem.variables().stream()
        .filter(variable -> !variable.name().equals("x" + position(variable)))
        .findFirst()
        .ifPresent(
            variable ->
                export.note(
                    "names are lost: variables are numbered in order, so %s becomes x%s"
                        .formatted(Place.quote(variable), position(variable))));
    new ExportedDomains(problem.variables(), NumberedProblem::isPositional).noteRenumbered(export);
    if (tables.stream().anyMatch(listed -> !listed.constraint().name().matches("c\\d+(_\\d+)?"))) {
      export.note("the names of constraints are lost");
    }
  }

  /** Whether a domain's values are 0, 1, 2, ... in that order. */
  private static boolean isPositional(List<?> values) {
    return values.equals(Domain.range(0, values.size() - 1));
  }

  private void noteCosts(Export export) {
    if (sign > 0 && scale == 0 && shift.signum() == 0) {
      return;
    }
    String written = scale == 0 ? "total" : "total / " + BigDecimal.TEN.pow(scale);
    Cost offset = Cost.of(sign > 0 ? shift : shift.negate());
    export.note(
        "costs are made whole, non-negative and to be minimised: original = %s %s %s"
            .formatted(offset, sign > 0 ? "+" : "-", written));
  }

  List<Export.Listed> tables() {
    return tables;
  }

  int position(Variable<?> variable) {
    return positions.getOrDefault(variable.name(), -1);
  }

  /** A finite cost of one of the tables, as it is written. */
  BigDecimal written(TableRule table, Cost cost) {
    return whole(signed(cost.value()).subtract(spans.computeIfAbsent(table, this::span).shift()));
  }

  /** One more than any total that the tables allow. */
  BigDecimal unreachable() {
    return whole(highest.subtract(shift)).add(BigDecimal.ONE);
  }

  /** The least total that is forbidden. */
  BigDecimal upperBound() {
    return problem
        .limit()
        .map(limit -> whole(signed(limit).subtract(shift)).max(BigDecimal.ZERO).min(unreachable()))
        .orElseGet(this::unreachable);
  }

  private BigDecimal signed(BigDecimal value) {
    return sign > 0 ? value : value.negate();
  }

  private BigDecimal whole(BigDecimal value) {
    return value.movePointRight(scale).setScale(0, RoundingMode.CEILING);
  }
}
