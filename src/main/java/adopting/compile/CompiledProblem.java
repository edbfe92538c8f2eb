package adopting.compile;

import adopting.engine.core.cost.CostFunction;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.DenseTable;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.Instance;
import adopting.engine.core.cost.SparseTable;
import adopting.model.Assignment;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.InvalidProblemException;
import adopting.model.Objective;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.model.internal.TableRows;
import adopting.model.internal.Tuples;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;

/**
 * A problem in the engine's units, with the way back. A total in the problem's own terms is {@code
 * offset() + units / 10^scale()}, or minus that quotient when maximising. Where huge penalties
 * would need more digits than the engine has, they are given a smaller weight by a {@link
 * PenaltySplit}, and only {@link #decimal} gives the total.
 *
 * <p>A factor's id is its constraint's position. A constant gives no factor, and a constraint that
 * is an exact sum of narrower terms may give several, next to each other.
 *
 * <p>Private constraints: each participant compiles its own, and reports its {@link #scale()}, its
 * {@link #offset()} and its factors' scopes, none of which the common scale changes. The launcher
 * compiles a problem of {@link #withheld} constraints and adds the offsets with {@link
 * #plusOffset}. All then move to the largest scale with {@link #atScale}.
 *
 * <p>Ties: a problem with {@link TieRule}s gets more decimal places, enough to count its variables.
 * Totals in the problem's own terms leave those places out.
 */
public final class CompiledProblem {
  private static final BigDecimal INFINITE = BigDecimal.valueOf(Costs.INFINITE);

  private final Problem problem;
  private final List<List<CompiledTerm>> given;
  private final Optional<PenaltySplit.Weighted> penalties;

  /** The terms that the engine gets: those given, with any huge penalties shrunk. */
  private final List<List<CompiledTerm>> parts;

  private final BigDecimal foreignOffset;
  private final int scale;
  private final int tiePlaces;
  private final BigDecimal offset;
  private final Parties parties;
  private final Instance instance;

  private CompiledProblem(
      Problem problem,
      List<List<CompiledTerm>> given,
      int minScale,
      BigDecimal foreignOffset,
      Optional<PenaltySplit.Weighted> penalties) {
    this.problem = problem;
    this.given = given;
    this.penalties = penalties;
    this.parts = penalties.map(this::shrunk).orElse(given);
    this.foreignOffset = foreignOffset;
    int places = minScale;
    BigDecimal shift = BigDecimal.ZERO;
    BigDecimal span = BigDecimal.ZERO;
    for (List<CompiledTerm> terms : parts) {
      for (CompiledTerm part : terms) {
        places = Math.max(places, part.costs().places());
        shift = shift.add(part.costs().offset());
        span = span.add(part.costs().span());
      }
    }
    checkFits(span, places);
    this.tiePlaces = tiePlaces(problem, span, places);
    this.scale = places + tiePlaces;
    this.offset = signed(shift).add(foreignOffset);
    this.parties = new Parties(problem);
    this.instance = assemble(span);
  }

  /**
   * Compiles a problem, calling each narrow lambda once for each tuple.
   *
   * @throws InvalidProblemException if the costs cannot be added exactly in 62 bits
   * @throws IllegalStateException if a lambda throws; the message names its constraint
   */
  public static CompiledProblem of(Problem problem) {
    return compile(problem, new IdentityHashMap<>(), 0);
  }

  /** Stands for a private constraint; name it and give it its owner. It compiles to Withheld. */
  public static Constraint withheld(List<? extends Variable<?>> scope, BigDecimal span) {
    return Constraint.ofRule(scope, new PrivateRule(span));
  }

  /**
   * Compiles a changed problem. If it has this one's objective and {@link #hasUnitsOf units}, a
   * constraint that is the same object in both has factors with the same costs. The scale grows
   * only if a new constraint needs more places, and shrinks only if the totals need the room.
   */
  public CompiledProblem revise(Problem changed) {
    IdentityHashMap<Constraint, List<CompiledTerm>> known = new IdentityHashMap<>();
    if (changed.objective() == problem.objective()) {
      for (int i = 0; i < parts.size(); i++) {
        known.put(problem.constraints().get(i), given.get(i));
      }
    }
    return compile(changed, known, scale - tiePlaces);
  }

  private static CompiledProblem compile(
      Problem problem, IdentityHashMap<Constraint, List<CompiledTerm>> known, int scale) {
    ConstraintCompiler splitter = new ConstraintCompiler(problem.objective());
    List<List<CompiledTerm>> parts = new ArrayList<>();
    for (Constraint constraint : problem.constraints()) {
      List<CompiledTerm> kept = known.get(constraint);
      parts.add(kept != null ? kept : splitter.split(constraint));
    }
    int places = 0;
    BigDecimal span = BigDecimal.ZERO;
    for (List<CompiledTerm> terms : parts) {
      for (CompiledTerm term : terms) {
        places = Math.max(places, term.costs().places());
        span = span.add(term.costs().span());
      }
    }
    if (fits(span, places)) {
      return new CompiledProblem(
          problem, parts, fits(span, scale) ? scale : 0, BigDecimal.ZERO, Optional.empty());
    }
    return new CompiledProblem(problem, parts, 0, BigDecimal.ZERO, weighPenalties(parts));
  }

  private static Optional<PenaltySplit.Weighted> weighPenalties(List<List<CompiledTerm>> parts) {
    RuleCosts costs = new RuleCosts();
    parts.forEach(terms -> terms.forEach(term -> costs.add(term.rule())));
    int places = costs.places();
    return PenaltySplit.best(costs)
        .filter(split -> fits(split.span(places), places))
        .map(split -> split.weighted(places, costs.workingRange()));
  }

  private List<List<CompiledTerm>> shrunk(PenaltySplit.Weighted weighted) {
    ConstraintCompiler compiler = new ConstraintCompiler(problem.objective());
    IdentityHashMap<Constraint.Rule, Constraint.Rule> rules = new IdentityHashMap<>();
    UnaryOperator<CompiledTerm> shrink =
        term ->
            RuleCosts.isListed(term.rule())
                ? compiler.compile(
                    term.scope(),
                    rules.computeIfAbsent(
                        term.rule(), rule -> RuleCosts.map(rule, weighted::shrink)))
                : term;
    return given.stream().map(terms -> terms.stream().map(shrink).toList()).toList();
  }

  /** Whether an engine unit means the same in both. */
  public boolean hasUnitsOf(CompiledProblem other) {
    return scale == other.scale
        && tiePlaces == other.tiePlaces
        && penalties.equals(other.penalties);
  }

  /**
   * The same with at least this many decimal places. No lambda is called again. Penalties keep
   * their size, since no party knows the costs of all.
   *
   * @throws InvalidProblemException if the costs then need more than 62 bits
   */
  public CompiledProblem atScale(int places) {
    return places <= scale - tiePlaces && penalties.isEmpty()
        ? this
        : new CompiledProblem(
            problem, given, Math.max(places, scale - tiePlaces), foreignOffset, Optional.empty());
  }

  /** The same with the {@link #offset()} of constraints compiled elsewhere added. */
  public CompiledProblem plusOffset(BigDecimal more) {
    return new CompiledProblem(
        problem, given, scale - tiePlaces, foreignOffset.add(more), Optional.empty());
  }

  public Problem problem() {
    return problem;
  }

  public Instance instance() {
    return instance;
  }

  /** The owners' names by party number; empty if the problem names none, or only one. */
  public List<String> parties() {
    return parties.names();
  }

  /** One engine unit is {@code 10^-scale}. */
  public int scale() {
    return scale;
  }

  /** The total, in the problem's own sign, that an engine cost of zero stands for. */
  public BigDecimal offset() {
    return offset;
  }

  /** A finite engine total or bound in the problem's own sign and units. */
  public BigDecimal decimal(long units) {
    BigDecimal untied =
        BigDecimal.valueOf(units, scale).setScale(scale - tiePlaces, RoundingMode.FLOOR);
    BigDecimal total = offset.add(signed(untied));
    return Cost.of(penalties.isPresent() ? penalties.get().restore(total) : total).value();
  }

  /**
   * The value that ties prefer for each variable, or else its first; empty if there are no ties.
   */
  public Optional<int[]> previousValues() {
    Map<Variable<?>, Integer> preferred = new HashMap<>();
    for (Constraint constraint : problem.constraints()) {
      if (constraint.rule() instanceof TieRule tie) {
        preferred.put(constraint.scope().get(0), tie.position());
      }
    }
    return preferred.isEmpty()
        ? Optional.empty()
        : Optional.of(
            problem.variables().stream().mapToInt(v -> preferred.getOrDefault(v, 0)).toArray());
  }

  /** An engine total in the problem's own terms, forbidden from the instance's limit on. */
  public Cost cost(long units) {
    return units >= instance.limit() ? Cost.FORBIDDEN : Cost.of(decimal(units));
  }

  /** The assignment that the engine's value indices, in problem order, stand for. */
  public Assignment assignment(int[] values) {
    return Assignment.ofPositions(problem.variables(), values);
  }

  private BigDecimal signed(BigDecimal value) {
    return problem.objective() == Objective.MAXIMIZE ? value.negate() : value;
  }

  /** None if there are no ties, or if the costs leave no digits for them. */
  private static int tiePlaces(Problem problem, BigDecimal span, int places) {
    int digits = Integer.toString(problem.variables().size()).length();
    boolean any = problem.constraints().stream().anyMatch(c -> c.rule() instanceof TieRule);
    return any && fits(span.add(BigDecimal.valueOf(1, places)), places + digits) ? digits : 0;
  }

  /** Whether totals that range over {@code span} can be added exactly with this many places. */
  static boolean fits(BigDecimal span, int places) {
    return places <= TableRows.MAX_PLACES && span.movePointRight(places).compareTo(INFINITE) < 0;
  }

  private static void checkFits(BigDecimal span, int places) {
    if (!fits(span, places)) {
      throw new InvalidProblemException(
          "totals range over "
              + Cost.of(span)
              + " with "
              + places
              + " decimal places, which needs"
              + " more than the 18 digits that are added exactly; use smaller or rounder costs,"
              + " and forbid what must not happen");
    }
  }

  private Instance assemble(BigDecimal span) {
    List<Variable<?>> variables = problem.variables();
    int[] sizes = Tuples.sizes(variables);
    int[] owners = new int[sizes.length];
    Map<String, Integer> positions = new HashMap<>();
    for (int i = 0; i < sizes.length; i++) {
      owners[i] = parties.number(variables.get(i).owner());
      positions.put(variables.get(i).name(), i);
    }
    IdentityHashMap<NormalisedCosts, CostFunction> shared = new IdentityHashMap<>();
    Map<CostFunction, CostFunction> tables = new HashMap<>();
    List<Factor> factors = new ArrayList<>();
    long limit = limit(span, BigDecimal.ZERO);
    for (int id = 0; id < parts.size(); id++) {
      if (tiePlaces == 0 && problem.constraints().get(id).rule() instanceof TieRule) {
        continue;
      }
      int owner = parties.number(problem.constraints().get(id).owner());
      for (CompiledTerm part : parts.get(id)) {
        CostFunction function =
            shared.computeIfAbsent(part.costs(), c -> interned(c.atScale().apply(scale), tables));
        int[] scope = new int[part.scope().size()];
        Arrays.setAll(scope, i -> positions.getOrDefault(part.scope().get(i).name(), -1));
        if (scope.length > 0) {
          factors.add(new Factor(id, scope, owner, function));
        } else if (function.mayForbid() && sizes.length > 0) {
          // Hung on a variable, so that an explanation can blame it.
          factors.add(new Factor(id, new int[] {0}, owner, forbidAll(sizes[0])));
        } else if (function.mayForbid()) {
          limit = 0;
        }
      }
    }
    return new Instance(sizes, owners, List.copyOf(factors), limit);
  }

  /**
   * Files repeat equal tables. As one object they travel once, and stay in the processor's cache.
   */
  private static CostFunction interned(
      CostFunction function, Map<CostFunction, CostFunction> tables) {
    return function instanceof DenseTable || function instanceof SparseTable
        ? tables.computeIfAbsent(function, first -> first)
        : function;
  }

  private static CostFunction forbidAll(int size) {
    long[] costs = new long[size];
    Arrays.fill(costs, Costs.INFINITE);
    return new DenseTable(new int[] {size}, costs);
  }

  /**
   * The instance's limit if only some constraints are kept. One that is left out counts as zero, or
   * at its best if that is better, so leaving more out never forbids more.
   */
  public long limitAmong(IntPredicate kept) {
    BigDecimal span = BigDecimal.ZERO;
    BigDecimal relief = BigDecimal.ZERO;
    for (int id = 0; id < parts.size(); id++) {
      BigDecimal best = BigDecimal.ZERO;
      for (CompiledTerm part : parts.get(id)) {
        if (!kept.test(id)) {
          best = best.add(part.costs().offset());
        } else if (problem.variables().isEmpty()
            && part.costs().atScale().apply(scale).mayForbid()) {
          return 0;
        } else {
          span = span.add(part.costs().span());
        }
      }
      relief = relief.add(best.max(BigDecimal.ZERO));
    }
    return limit(span, relief);
  }

  private long limit(BigDecimal span, BigDecimal relief) {
    if (problem.limit().isEmpty()) {
      return Costs.INFINITE;
    }
    BigDecimal stated = problem.limit().get();
    BigDecimal total = penalties.isPresent() ? penalties.get().shrinkLimit(stated) : stated;
    BigDecimal room = signed(total.subtract(offset)).add(relief);
    boolean allKnown =
        problem.constraints().stream().noneMatch(c -> c.rule() instanceof PrivateRule);
    if (allKnown && room.compareTo(span) > 0) {
      return Costs.INFINITE;
    }
    BigDecimal units = room.setScale(scale - tiePlaces, RoundingMode.CEILING).movePointRight(scale);
    return units.max(BigDecimal.ZERO).min(INFINITE).longValueExact();
  }
}
