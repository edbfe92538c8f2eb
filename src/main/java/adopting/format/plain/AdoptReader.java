package adopting.format.plain;

import adopting.format.text.Limit;
import adopting.format.text.LimitCounter;
import adopting.format.text.Names;
import adopting.format.text.Numbers;
import adopting.format.text.Place;
import adopting.format.text.Text;
import adopting.format.text.WordScanner;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Objective;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.model.internal.TableRows;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the text format of the original ADOPT implementation. */
public final class AdoptReader {
  private static final Map<String, String> FORMS =
      Map.of(
          "AGENT", "AGENT id",
          "VARIABLE", "VARIABLE id agent domainSize",
          "CONSTRAINT", "CONSTRAINT variable variable [weight]",
          "NOGOOD", "NOGOOD value value");

  private final WordScanner words;
  private final LimitCounter limits = new LimitCounter();
  private final Problem.Builder problem = Problem.builder();
  private final Map<String, Variable<?>> variables = new LinkedHashMap<>();
  private String form = "";
  private @Nullable Block open;
  private boolean awaitsNogood;

  /** A constraint whose nogoods are being read. */
  private record Block(List<Variable<?>> scope, Cost weight, TableRows rows) {}

  private AdoptReader(WordScanner words) {
    this.words = words;
  }

  public static Problem read(Text text) throws IOException {
    return new AdoptReader(new WordScanner(text)).problem();
  }

  /** Whether a line that starts with this word belongs to the format. */
  public static boolean isKeyword(String word) {
    return FORMS.containsKey(word.toUpperCase(Locale.ROOT));
  }

  private Problem problem() throws IOException {
    while (words.hasNext()) {
      statement();
    }
    if (open == null || awaitsNogood) {
      String missing = open == null ? "any CONSTRAINT" : "the last CONSTRAINT has a NOGOOD";
      throw words.error("the file ends before " + missing + "; is it cut short?");
    }
    closeBlock();
    return problem.build();
  }

  private void statement() throws IOException {
    String word = words.next("a keyword");
    String keyword = word.toUpperCase(Locale.ROOT);
    form = FORMS.getOrDefault(keyword, "");
    switch (keyword) {
      case "AGENT" -> field().next("an id");
      case "VARIABLE" -> variable();
      case "CONSTRAINT" -> constraint();
      case "NOGOOD" -> nogood();
      default -> throw words.error(Names.unknown("keyword", word, FORMS.keySet()));
    }
    if (words.hasNextOnLine()) {
      String extra = Place.quote(words.next("more"));
      throw words.error(extra + " is one word too many for `" + form + "`");
    }
  }

  private WordScanner field() throws IOException {
    if (!words.hasNextOnLine()) {
      throw words.error("the line stops short of `" + form + "`");
    }
    return words;
  }

  private void variable() throws IOException {
    String id = field().next("an id");
    String agent = field().next("an agent");
    long size = field().nextWhole("a domain size");
    Place place = words.place();
    Limit.DOMAIN_SIZE.check(size, place);
    Limit.VARIABLES.check(variables.size() + 1L, place);
    String name = Numbers.decimal(id) == null ? id : "x" + id;
    int last = (int) Math.max(size, 0) - 1;
    variables.put(
        id, place.locating(() -> problem.variable(Variable.range(name, 0, last).ownedBy(agent))));
  }

  private void constraint() throws IOException {
    closeBlock();
    List<Variable<?>> scope = List.of(declared(), declared());
    Cost weight =
        words.hasNextOnLine()
            ? Numbers.cost(words.next("a weight"), Objective.MINIMIZE, words.place())
            : Cost.of(1);
    open = new Block(scope, weight, TableRows.over(scope));
    awaitsNogood = true;
  }

  private Variable<?> declared() throws IOException {
    String id = field().next("a variable");
    Variable<?> variable = variables.get(id);
    if (variable == null) {
      throw words.error(Names.unknown("variable", id, variables.keySet()));
    }
    return variable;
  }

  private void nogood() throws IOException {
    Block block = open;
    if (block == null) {
      throw words.error("a NOGOOD must follow a CONSTRAINT");
    }
    int[] tuple = {
      field().nextValue(block.scope().get(0)), field().nextValue(block.scope().get(1))
    };
    limits.addTuples(1, 2, words.place());
    words.place().locating(() -> block.rows().add(tuple, block.weight()));
    awaitsNogood = false;
  }

  private void closeBlock() {
    if (open != null) {
      problem.add(Constraint.ofRule(open.scope(), open.rows().build(Cost.ZERO)));
    }
  }
}
