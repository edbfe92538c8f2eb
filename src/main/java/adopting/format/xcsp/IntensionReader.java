package adopting.format.xcsp;

import adopting.expression.Expression;
import adopting.expression.ExpressionException;
import adopting.expression.Op;
import adopting.expression.syntax.FunctionalParser;
import adopting.format.text.FormulaCompiler;
import adopting.format.text.Limit;
import adopting.format.text.Names;
import adopting.format.text.Numbers;
import adopting.format.text.Place;
import adopting.model.Constraint;
import adopting.model.Variable;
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

  private final List<Variable<?>> variables;
  private final Map<String, Integer> numbers;
  private final FormulaCompiler formulas;
  // Parsed at first use, since generators leave malformed definitions that nothing uses.
  private final IdentityHashMap<XmlElement, Definition> definitions = new IdentityHashMap<>();

  private record Definition(int parameters, Expression body) {}

  IntensionReader(
      List<Variable<?>> variables, Map<String, Integer> numbers, FormulaCompiler formulas) {
    this.variables = variables;
    this.numbers = numbers;
    this.formulas = formulas;
  }

  /** Applies a predicate or a function to a constraint's parameters. */
  Constraint apply(String name, XmlElement constraint, XmlElement defined) {
    Definition definition = definitions.computeIfAbsent(defined, IntensionReader::parse);
    Place place = constraint.place();
    List<Expression> arguments =
        parameters(constraint).stream().map(word -> atom(word, numbers, place)).toList();
    if (arguments.size() != definition.parameters()) {
      throw place.error(
          Place.quote(defined.required("name"))
              + " takes "
              + definition.parameters()
              + " parameters, but is given "
              + arguments.size());
    }
    Expression applied = definition.body().substitute(arguments::get);
    return defined.name().equals("predicate")
        ? formulas.requirement(name, applied, place)
        : formulas.constraint(name, applied, place);
  }

  Constraint global(String name, XmlElement constraint, String kind) {
    List<String> words = parameters(constraint);
    return switch (kind.toLowerCase(Locale.ROOT)) {
      case "alldifferent" -> allDifferent(name, words, constraint.place());
      case "weightedsum" -> weightedSum(name, words, constraint.place());
      default ->
          throw constraint
              .place()
              .error(
                  "the global constraint "
                      + Place.quote(kind)
                      + " is not supported; allDifferent and weightedSum are");
    };
  }

  private Constraint allDifferent(String name, List<String> words, Place place) {
    List<String> items = words.stream().filter(word -> !BRACKETS.contains(word)).toList();
    if (items.stream().allMatch(numbers::containsKey)) {
      return Constraint.allDifferent(items.stream().map(numbers::get).map(variables::get).toList())
          .named(name);
    }
    List<Expression> operands = items.stream().map(word -> atom(word, numbers, place)).toList();
    return formulas.requirement(name, Expression.allDifferent(operands), place);
  }

  private Constraint weightedSum(String name, List<String> words, Place place) {
    List<String> items = words.stream().filter(word -> !BRACKETS.contains(word)).toList();
    int end = items.size() - 2;
    if (end < 0 || end % 2 != 0 || !COMPARISONS.contains(items.get(end))) {
      throw place.error(
          "the parameters of weightedSum must read `[ {2 X} {3 Y} ] <le/> 10`, not "
              + Place.quote(String.join(" ", words)));
    }
    List<Expression> terms = new ArrayList<>(List.of(Expression.number(0)));
    for (int i = 0; i < end; i += 2) {
      terms.add(
          Expression.of(
              Op.MULTIPLY,
              atom(items.get(i), numbers, place),
              atom(items.get(i + 1), numbers, place)));
    }
    List<Expression> sides =
        List.of(Expression.of(Op.ADD, terms), atom(items.get(end + 1), numbers, place));
    return formulas.requirement(
        name, FunctionalParser.apply(items.get(end).substring(1, 3), sides), place);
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
        throw parameters
            .place()
            .error(
                "parameters must be distinct and read `int X int Y`, not "
                    + Place.quote(parameters.text().strip()));
      }
    }
    XmlElement expression = defined.requiredChild("expression");
    if (expression.child("functional").isEmpty() && !expression.children().isEmpty()) {
      throw expression
          .place()
          .error(
              "expressions in <"
                  + expression.children().get(0).name()
                  + "> are not supported; use <functional>");
    }
    XmlElement functional = expression.requiredChild("functional");
    Limit.EXPRESSION_LENGTH.check(functional.text().length(), functional.place());
    try {
      return new Definition(
          formal.size(),
          FunctionalParser.parse(functional.text(), word -> atom(word, formal, "parameter")));
    } catch (ExpressionException e) {
      throw functional
          .placeOf(e.offset())
          .error(
              defined.name() + " " + Place.quote(defined.required("name")) + ": " + e.getMessage(),
              e);
    }
  }

  private static Expression atom(String word, Map<String, Integer> names, Place place) {
    try {
      return atom(word, names, "variable");
    } catch (ExpressionException e) {
      throw place.error(String.valueOf(e.getMessage()), e);
    }
  }

  private static Expression atom(String word, Map<String, Integer> names, String kind) {
    Integer number = names.get(word);
    if (number != null) {
      return Expression.variable(number);
    }
    BigDecimal constant = Numbers.decimal(word);
    if (constant != null) {
      return Expression.number(
          Math.min(Math.abs(constant.doubleValue()), Double.MAX_VALUE) * constant.signum());
    }
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "true" -> Expression.number(1);
      case "false" -> Expression.number(0);
      case "infinity" -> Expression.number(Double.POSITIVE_INFINITY);
      case "-infinity" -> Expression.number(Double.NEGATIVE_INFINITY);
      default -> throw new ExpressionException(Names.unknown(kind, word, names.keySet()));
    };
  }
}
