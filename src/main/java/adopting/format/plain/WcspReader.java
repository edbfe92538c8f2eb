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
  private final WordScanner words;
  private final LimitCounter limits = new LimitCounter();
  private final Problem.Builder problem = Problem.builder();
  private final List<Variable<?>> variables = new ArrayList<>();
  private final List<TableRule> sharedTables = new ArrayList<>();
  private BigDecimal upperBound = BigDecimal.ZERO;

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
    TableRule table = tuples < 0 ? reused(-tuples, scope) : listed(tuples, scope, otherwise);
    if (arity < 0) {
      sharedTables.add(table);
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

  private TableRule listed(long tuples, List<Variable<?>> scope, BigDecimal otherwise)
      throws IOException {
    Place start = words.place();
    Cost rest = capped(checked(otherwise, "a default cost"));
    limits.addTuples(tuples, scope.size(), start);
    TableRows rows = TableRows.over(scope);
    int[] tuple = new int[scope.size()];
    for (long row = 0; row < tuples; row++) {
      for (int i = 0; i < tuple.length; i++) {
        tuple[i] = words.nextValue(scope.get(i));
      }
      Cost cost = capped(amount("the cost of a tuple"));
      words.place().locating(() -> rows.add(tuple, cost));
    }
    return start.locating(() -> rows.build(rest));
  }

  private TableRule reused(long number, List<Variable<?>> scope) {
    Place place = words.place();
    if (number > sharedTables.size()) {
      throw place.error(
          "unknown shared table `"
              + number
              + "`; a negative arity has defined "
              + sharedTables.size()
              + " so far");
    }
    TableRule shared = sharedTables.get((int) number - 1);
    int[] sizes = Tuples.sizes(scope);
    return Arrays.equals(sizes, shared.sizes()) ? shared : resized(shared, sizes, place);
  }

  /** A shared table on other domains, which must hold every tuple that it lists. */
  private TableRule resized(TableRule shared, int[] sizes, Place place) {
    String misfit =
        "the shared table is for domains of sizes "
            + Arrays.toString(shared.sizes())
            + ", and does not fit "
            + Arrays.toString(sizes);
    if (sizes.length != shared.sizes().length) {
      throw place.error(misfit);
    }
    limits.addTuples(shared.units().length, sizes.length, place);
    TableRows rows = new TableRows(sizes);
    shared.forEachException(
        (tuple, cost) -> {
          if (IntStream.range(0, sizes.length).anyMatch(i -> tuple[i] >= sizes[i])) {
            throw place.error(misfit);
          }
          rows.add(tuple, cost);
        });
    return rows.build(shared.defaultCost());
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
