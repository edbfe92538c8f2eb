package adopting.format.xcsp;

import adopting.expression.Expression;
import adopting.expression.ExpressionException;
import adopting.expression.Op;
import adopting.expression.ResultType;
import adopting.expression.syntax.FunctionalParser;
import adopting.format.text.DeclaredVariables;
import adopting.format.text.FormulaCompiler;
import adopting.format.text.Limit;
import adopting.format.text.Names;
import adopting.format.text.Numbers;
import adopting.format.text.Place;
import adopting.model.Constraint;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The constraints of XCSP that are computed: predicates, functions and globals. */
final class IntensionReader {
  private static final Set<String> BRACKETS = Set.of("[", "]", "{", "}");
  private static final Set<String> COMPARISONS =
      Set.of("<eq/>", "<ne/>", "<lt/>", "<le/>", "<gt/>", "<ge/>");

  private final DeclaredVariables variables;
  private final FormulaCompiler formulas;
  // Parsed at first use, since generators leave malformed definitions that nothing uses.
  private final IdentityHashMap<XmlElement, Definition> definitions = new IdentityHashMap<>();

  private record Definition(int parameters, Expression body) {}

  IntensionReader(DeclaredVariables variables, FormulaCompiler formulas) {
    this.variables = variables;

    this.formulas = formulas;
  }

  /** Applies a predicate or a function to a constraint's parameters. */
  Constraint apply(String name, XmlElement constraint, XmlElement defined) {
    Definition definition = definitions.computeIfAbsent(defined, IntensionReader::parse);
    Place place = constraint.place();
    Set<String> scope = Set.copyOf(constraint.scope());
    List<Expression> arguments =
        parameters(constraint).stream().map(word -> argument(word, scope, place)).toList();
    if (arguments.size() != definition.parameters()) {
      throw place.error(
          "%s takes %s parameters, but is given %s"
              .formatted(
                  Place.quote(defined.required("name")),
                  definition.parameters(),
                  arguments.size()));
    }
    Expression applied = definition.body().substitute(arguments::get);
    // FRODO goes by the expression's type. The element decides only where FRODO cannot.
    ResultType type = ResultType.of(applied);
    boolean hard =
        type == ResultType.MIXED
            ? defined.name().equals("predicate")
            : type == ResultType.TRUTH_VALUE;
    return hard
        ? formulas.requirement(name, applied, place)
        : formulas.constraint(name, applied, place);
  }

  Constraint global(String name, XmlElement constraint, String kind) {
    return switch (kind.toLowerCase(Locale.ROOT)) {
      case "alldifferent" -> allDifferent(name, constraint);
      case "weightedsum" -> weightedSum(name, constraint);
      default ->
          throw constraint.error(
              "the global constraint "
                  + Place.quote(kind)
                  + " is not supported; allDifferent and weightedSum are");
    };
  }

  private Constraint allDifferent(String name, XmlElement constraint) {
    Place place = constraint.place();
    List<String> items = withoutBrackets(parameters(constraint));
    Set<String> scope = Set.copyOf(constraint.scope());
    if (items.stream().allMatch(word -> isVariable(word, scope))) {
      List<Integer> numbers = items.stream().map(word -> variables.numberOf(word, place)).toList();
      return Constraint.allDifferent(numbers.stream().map(variables::get).toList()).named(name);
    }
    List<Expression> operands = items.stream().map(word -> argument(word, scope, place)).toList();
    return formulas.requirement(name, Expression.allDifferent(operands), place);
  }

  private Constraint weightedSum(String name, XmlElement constraint) {
    Place place = constraint.place();
    List<String> words = parameters(constraint);
    List<String> items = withoutBrackets(words);
    int end = items.size() - 2;
    if (end < 0 || end % 2 != 0 || !COMPARISONS.contains(items.get(end))) {
      throw constraint.error(
          "the parameters of weightedSum must read `[ {2 X} {3 Y} ] <le/> 10`, not "
              + Place.quote(String.join(" ", words)));
    }
    Set<String> scope = Set.copyOf(constraint.scope());
    List<Expression> terms = new ArrayList<>(List.of(Expression.number(0)));
    // A weight or a right-hand side that is a number is a constant, whatever the scope holds.
    for (int i = 0; i < end; i += 2) {
      Expression weight = argument(items.get(i), Set.of(), place);
      terms.add(Expression.of(Op.MULTIPLY, weight, argument(items.get(i + 1), scope, place)));
    }
    List<Expression> sides =
        List.of(Expression.of(Op.ADD, terms), argument(items.get(end + 1), Set.of(), place));
    return formulas.requirement(
        name, FunctionalParser.apply(items.get(end).substring(1, 3), sides), place);
  }

  private static List<String> withoutBrackets(List<String> words) {
    return words.stream().filter(word -> !BRACKETS.contains(word)).toList();
  }

  private static List<String> parameters(XmlElement constraint) {
    String text =
        constraint
            .child("parameters")
            .map(XmlElement::text)
            .orElseGet(() -> constraint.required("scope"));
    Limit.EXPRESSION_LENGTH.check(text.length(), constraint.place());
    if (constraint.required("reference").contains(":")) {
      for (String bracket : BRACKETS) {
        text = text.replace(bracket, " " + bracket + " ");
      }
    }
    return XmlElement.words(text);
  }

  private static Definition parse(XmlElement defined) {
    XmlElement parameters = defined.requiredChild("parameters");
    List<String> words = XmlElement.words(parameters.text());
    Map<String, Integer> formal = new HashMap<>();
    for (int i = 0; i < words.size(); i += 2) {
      if (i + 1 == words.size()
          || !words.get(i).equalsIgnoreCase("int")
          || formal.put(words.get(i + 1), i / 2) != null) {
        throw parameters.error(
            "parameters must be distinct and read `int X int Y`, not "
                + Place.quote(parameters.text().strip()));
      }
    }
    XmlElement expression = defined.requiredChild("expression");
    if (expression.child("functional").isEmpty() && !expression.children().isEmpty()) {
      throw expression.error(
          "expressions in <"
              + expression.children().get(0).name()
              + "> are not supported; use <functional>");
    }
    XmlElement functional = expression.requiredChild("functional");
    Limit.EXPRESSION_LENGTH.check(functional.text().length(), functional.place());
    try {
      return new Definition(
          formal.size(), FunctionalParser.parse(functional.text(), word -> bodyAtom(word, formal)));
    } catch (ExpressionException e) {
      String title = defined.name() + " " + Place.quote(defined.required("name"));
      throw functional.placeOf(e.offset()).error(title + ": " + e.getMessage(), e);
    }
  }

  /** A number is a variable's name only if the constraint's scope lists it. */
  private boolean isVariable(String word, Set<String> scope) {
    return scope.contains(word)
        || (variables.names().contains(word) && Numbers.decimal(word) == null);
  }

  private Expression argument(String word, Set<String> scope, Place place) {
    return isVariable(word, scope)
        ? Expression.variable(variables.numberOf(word, place))
        : constant(word, "variable", variables.names());
  }

  /** In the body of a definition a number is always a constant. */
  private static Expression bodyAtom(String word, Map<String, Integer> formal) {
    Integer number = Numbers.decimal(word) == null ? formal.get(word) : null;
    return number != null
        ? Expression.variable(number)
        : constant(word, "parameter", formal.keySet());
  }

  private static Expression constant(String word, String expected, Set<String> known) {
    BigDecimal constant = Numbers.decimal(word);
    if (constant != null) {
      return Expression.number(
          Math.min(Math.abs(constant.doubleValue()), Double.MAX_VALUE) * constant.signum());
    }
    return switch (word.toLowerCase(Locale.ROOT)) {
      // Written with NOT, so that their type is a truth value.
      case "true" -> Expression.of(Op.NOT, Expression.number(0));
      case "false" -> Expression.of(Op.NOT, Expression.number(1));
      case "infinity" -> Expression.number(Double.POSITIVE_INFINITY);
      case "-infinity" -> Expression.number(Double.NEGATIVE_INFINITY);
      default -> throw new ExpressionException(Names.unknown(expected, word, known));
    };
  }
}
