package adopting.compile;

import adopting.engine.cost.Withheld;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.InvalidProblemException;
import adopting.model.Objective;
import adopting.model.Variable;
import adopting.model.internal.Table;
import adopting.model.internal.TableRows;
import adopting.model.internal.Tuples;
import java.math.BigDecimal;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;

/** Decides how each constraint of one problem reaches the engine: as tables, or lazily. */
final class Splitter {
  /** A lambda cannot travel, so it is worth a larger table than what has a lazy form. */
  private static final long LAMBDA_TUPLES = 1 << 20;

  private static final long DATA_TUPLES = 1 << 16;

  /** Tables this small take no more room than a lazy form. */
  private static final long FREE_TUPLES = 64;

  private final int sign;
  private final Map<Table, Shifted> sharedTables = new IdentityHashMap<>();
  private long tuplesLeft = 1 << 22;

  Splitter(Objective objective) {
    this.sign = objective == Objective.MAXIMIZE ? -1 : 1;
  }

  List<Part> split(Constraint constraint) {
    List<Variable<?>> scope = List.copyOf(new LinkedHashSet<>(constraint.scope()));
    Constraint.Rule rule = constraint.rule();
    if (rule instanceof Hidden) {
      return List.of(
          new Part(scope, new Shifted(BigDecimal.ZERO, BigDecimal.ZERO, 0, s -> new Withheld())));
    }
    if (rule instanceof Table table) {
      Table merged = Repeats.merge(table, constraint.scope(), scope);
      return List.of(new Part(scope, sharedTables.computeIfAbsent(merged, this::shift)));
    }
    return List.of(new Part(scope, lambda(constraint, scope)));
  }

  private Shifted shift(Table table) {
    boolean expand = table.rows() != null && affords(table.sizes());
    return ShiftedTables.shift(expand ? TableRows.tabulate(table.sizes(), table) : table, sign);
  }

  /** Whether to tabulate what could stay lazy. The budget keeps memory linear in the input. */
  private boolean affords(int[] sizes) {
    long tuples = Tuples.count(sizes);
    if (tuples <= FREE_TUPLES) {
      return true;
    }
    if (tuples > Math.min(DATA_TUPLES, tuplesLeft)) {
      return false;
    }
    tuplesLeft -= tuples;
    return true;
  }

  private Shifted lambda(Constraint constraint, List<Variable<?>> scope) {
    Constraint.Rule merged = Repeats.merge(constraint.rule(), constraint.scope(), scope);
    Constraint.Rule rule = tuple -> call(constraint, merged, tuple);
    int[] sizes = Tuples.sizes(scope);
    return Tuples.count(sizes) <= LAMBDA_TUPLES
        ? ShiftedTables.shift(TableRows.tabulate(sizes, rule), sign)
        : WideLambda.of(constraint, rule, sign).shifted();
  }

  private static Cost call(Constraint constraint, Constraint.Rule rule, int[] tuple) {
    try {
      return rule.cost(tuple);
    } catch (InvalidProblemException e) {
      throw new InvalidProblemException(
          "constraint `" + constraint.name() + "`: " + e.getMessage(), e);
    } catch (RuntimeException e) {
      throw new IllegalStateException("constraint `" + constraint.name() + "` threw " + e, e);
    }
  }
}
