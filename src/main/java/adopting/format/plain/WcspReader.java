package adopting.format.plain;

import adopting.format.text.Limit;
import adopting.format.text.LimitCounter;
import adopting.format.text.Place;
import adopting.format.text.Text;
import adopting.format.text.WordScanner;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.model.internal.TableRows;
import adopting.model.internal.TableRule;
import adopting.model.internal.Tuples;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Reads toulbar2's WCSP format. */
public final class WcspReader {
  /** toulbar2 keeps a table up to this arity whole, and only the listed tuples of a wider one. */
  private static final int MAX_DENSE_ARITY = 3;

  private final WordScanner words;
  private final LimitCounter limits = new LimitCounter();
  private final Problem.Builder problem = Problem.builder();
  private final List<Variable<?>> variables = new ArrayList<>();
  private final List<SharedTable> sharedTables = new ArrayList<>();
  private BigDecimal upperBound = BigDecimal.ZERO;

  /** A table that later functions may reuse, with the rows that its definition lists. */
  private record SharedTable(TableRule table, TableRows rows) {}

  private WcspReader(WordScanner words) {
    this.words = words;
  }

  public static Problem read(Text text) throws IOException {
    return new WcspReader(new WordScanner(text)).problem();
  }

  private Problem problem() throws IOException {
    problem.name(words.next("the problem's name"));
    long variableCount = count("the number of variables");
    Limit.VARIABLES.check(variableCount, words.place());
    words.nextWhole("the largest domain size");
    long functionCount = count("the number of cost functions");
    upperBound = amount("the upper bound");
    problem.limit(upperBound);
    while (variables.size() < variableCount) {
      variables.add(problem.variable(variable()));
    }
    for (long read = 0; read < functionCount; read++) {
      if (!words.hasNext()) {
        throw words.error(
            "the file ends after "
                + read
                + " of the header's "
                + functionCount
                + " cost functions; is it cut short?");
      }
      problem.add(function());
    }
    if (words.hasNext()) {
      String extra = Place.quote(words.next("more"));
      throw words.error(
          extra
              + " follows the last of the header's "
              + functionCount
              + " cost functions; is that count, or a count of tuples, too low?");
    }
    return problem.build();
  }

  private Variable<?> variable() throws IOException {
    String name = "x" + variables.size();
    long size = words.nextWhole("a domain size");
    if (size < 0) {
      throw words.error(
          "interval domains (the size `"
              + size
              + "` of "
              + name
              + ") are not supported; give a positive size");
    }
    Limit.DOMAIN_SIZE.check(size, words.place());
    return words.place().locating(() -> Variable.range(name, 0, (int) size - 1));
  }

  private Constraint function() throws IOException {
    long arity = words.nextWhole("the arity of a cost function");
    List<Variable<?>> scope = scope(Math.abs(arity));
    BigDecimal otherwise = words.nextDecimal("a default cost");
    if (otherwise.signum() < 0 && words.hasNext() && startsKeyword(words.nextInitial())) {
      return new WcspKeywords(words, limits, upperBound).function(scope);
    }
    long tuples = words.nextWhole("a number of tuples");
    boolean wide = scope.size() > MAX_DENSE_ARITY;
    if (tuples < 0) {
      if (arity < 0 && wide) {
        throw words.error(
            "a function over more than 3 variables cannot both define a shared table and reuse one");
      }
      return Constraint.ofRule(scope, reused(-tuples, scope, otherwise));
    }
    Place start = words.place();
    Cost rest = capped(checked(otherwise, "a default cost"));
    TableRows rows = listed(tuples, scope);
    TableRule table = start.locating(() -> rows.build(rest));
    // toulbar2 drops a wide function that costs nothing, and gives it no number.
    if (arity < 0 && !(wide && tuples == 0 && otherwise.signum() == 0)) {
      sharedTables.add(new SharedTable(table, rows));
    }
    return Constraint.ofRule(scope, table);
  }

  private static boolean startsKeyword(char initial) {
    return Character.isLetter(initial) || "<>=".indexOf(initial) >= 0;
  }

  private List<Variable<?>> scope(long arity) throws IOException {
    Limit.VARIABLES.check(arity, words.place());
    List<Variable<?>> scope = new ArrayList<>();
    while (scope.size() < arity) {
      long index = words.nextWhole("the number of a variable");
      if (index < 0 || index >= variables.size()) {
        throw words.error(
            "unknown variable `"
                + index
                + "`; the "
                + variables.size()
                + " variables are numbered from 0");
      }
      scope.add(variables.get((int) index));
    }
    return scope;
  }

  private TableRows listed(long tuples, List<Variable<?>> scope) throws IOException {
    limits.addTuples(tuples, scope.size(), words.place());
    TableRows rows = TableRows.over(scope);
    int[] tuple = new int[scope.size()];
    for (long row = 0; row < tuples; row++) {
      for (int i = 0; i < tuple.length; i++) {
        tuple[i] = words.nextValue(scope.get(i));
      }
      Cost cost = capped(amount("the cost of a tuple"));
      words.place().locating(() -> rows.add(tuple, cost));
    }
    return rows;
  }

  /**
   * As in toulbar2, a wide function brings its own default cost, and that of any other is ignored.
   */
  private TableRule reused(long number, List<Variable<?>> scope, BigDecimal stated) {
    Place place = words.place();
    if (number > sharedTables.size()) {
      throw place.error(
          "unknown shared table `"
              + number
              + "`; a negative arity has defined "
              + sharedTables.size()
              + " so far");
    }
    SharedTable shared = sharedTables.get((int) number - 1);
    int[] sizes = Tuples.sizes(scope);
    Cost otherwise =
        sizes.length > MAX_DENSE_ARITY
            ? capped(checked(stated, "a default cost"))
            : shared.table().defaultCost();
    boolean same =
        Arrays.equals(sizes, shared.table().sizes())
            && otherwise.equals(shared.table().defaultCost());
    return same ? shared.table() : copied(shared, sizes, place).build(otherwise);
  }

  /** The rows of a shared table on other domains, which must hold every tuple that matters. */
  private TableRows copied(SharedTable shared, int[] sizes, Place place) {
    String misfit =
        "the shared table is for domains of sizes "
            + Arrays.toString(shared.table().sizes())
            + ", and does not fit "
            + Arrays.toString(sizes);
    if (sizes.length != shared.table().sizes().length) {
      throw place.error(misfit);
    }
    TableRows rows = new TableRows(sizes);
    shared
        .rows()
        .forEachTuple(
            tuple -> {
              limits.addTuples(1, sizes.length, place);
              Cost cost = shared.table().cost(tuple);
              if (IntStream.range(0, sizes.length).allMatch(i -> tuple[i] < sizes[i])) {
                rows.add(tuple, cost);
              } else if (!cost.equals(shared.table().defaultCost())) {
                throw place.error(misfit);
              }
            });
    return rows;
  }

  private Cost capped(BigDecimal cost) {
    return cost.compareTo(upperBound) >= 0 ? Cost.FORBIDDEN : Cost.of(cost);
  }

  private long count(String what) throws IOException {
    return checked(BigDecimal.valueOf(words.nextWhole(what)), what).longValue();
  }

  private BigDecimal amount(String what) throws IOException {
    return checked(words.nextDecimal(what), what);
  }

  private BigDecimal checked(BigDecimal number, String what) {
    if (number.signum() < 0) {
      throw words.error(what + " cannot be negative in WCSP, but is " + Place.quote(number));
    }
    return number;
  }
}
