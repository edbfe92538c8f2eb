package adopting.expression.syntax;

import static adopting.expression.Expression.number;

import adopting.expression.Expression;
import adopting.expression.ExpressionException;
import adopting.expression.Op;
import adopting.expression.syntax.Operand.Dictionary;
import adopting.expression.syntax.Operand.Items;
import adopting.expression.syntax.Operand.Scalar;
import adopting.expression.syntax.PythonTokens.Kind;
import adopting.expression.syntax.PythonTokens.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Parses Python's expressions by recursive descent, one method for each level of precedence. */
final class PythonExpressions {
  /** CPython's own limit on nested brackets. */
  private static final int MAX_NESTING = 200;

  private static final Set<String> COMPARISONS =
      Set.of("==", "!=", "<", "<=", ">", ">=", "in", "not");
  static final Set<String> KEYWORDS =
      Set.of(
          "and", "assert", "class", "def", "del", "elif", "else", "for", "from", "global", "if",
          "import", "in", "is", "lambda", "None", "not", "or", "pass", "raise", "return", "try",
          "while", "with", "yield");

  private final PythonTokens tokens;
  private final Map<String, Expression> literals;
  private final Function<String, Operand> names;
  private int nesting;

  PythonExpressions(
      PythonTokens tokens, Map<String, Expression> literals, Function<String, Operand> names) {
    this.tokens = tokens;
    this.literals = literals;
    this.names = names;
  }

  /** Parses a recursive construct, within the nesting limit that protects the stack. */
  <T> T nested(Supplier<T> part) {
    if (++nesting > MAX_NESTING) {
      throw new ExpressionException("past the limit of 200 levels of nesting in Python");
    }
    T parsed = part.get();
    nesting--;
    return parsed;
  }

  static Expression arithmetic(String sign, Expression a, Expression b) {
    return switch (sign) {
      case "+" -> Expression.of(Op.ADD, a, b);
      case "-" -> Expression.of(Op.ADD, a, Expression.of(Op.NEGATE, b));
      case "*" -> Expression.of(Op.MULTIPLY, a, b);
      case "/" -> Expression.of(Op.DIVIDE, a, b);
      case "//" -> Expression.of(Op.FLOOR_DIVIDE, a, b);
      case "%" -> Expression.of(Op.MODULO, a, b);
      default -> Expression.of(Op.POWER, a, b);
    };
  }

  Operand conditional() {
    Operand value = joined("or", Op.OR);
    List<Expression> cases = new ArrayList<>();
    while (tokens.accept("if")) {
      cases.add(joined("or", Op.OR).scalar());
      cases.add(value.scalar());
      tokens.expect("else");
      value = joined("or", Op.OR);
    }
    if (cases.isEmpty()) {
      return value;
    }
    cases.add(value.scalar());
    return new Scalar(Expression.of(Op.CASE, cases));
  }

  private Operand joined(String keyword, Op op) {
    List<Operand> parts = new ArrayList<>();
    do {
      parts.add(op == Op.OR ? joined("and", Op.AND) : negation());
    } while (tokens.accept(keyword));
    return parts.size() == 1
        ? parts.get(0)
        : new Scalar(Expression.of(op, new Items(parts, false).members()));
  }

  private Operand negation() {
    return tokens.accept("not")
        ? new Scalar(Expression.of(Op.NOT, nested(this::negation).scalar()))
        : comparison();
  }

  private Operand comparison() {
    Operand left = sum();
    List<Expression> links = new ArrayList<>();
    while (tokens.peek().kind() != Kind.STRING && COMPARISONS.contains(tokens.peek().text())) {
      String sign = tokens.next().text();
      if (sign.equals("not")) {
        tokens.expect("in");
      }
      Operand right = sum();
      links.add(compare(sign, left, right));
      left = right;
    }
    return links.isEmpty() ? left : new Scalar(Expression.of(Op.AND, links));
  }

  private static Expression compare(String sign, Operand a, Operand b) {
    return switch (sign) {
      case "==" -> PythonFunctions.equal(a, b);
      case "!=" -> Expression.of(Op.NOT, PythonFunctions.equal(a, b));
      case "<" -> Expression.of(Op.LESS, a.scalar(), b.scalar());
      case "<=" -> Expression.of(Op.AT_MOST, a.scalar(), b.scalar());
      case ">" -> Expression.of(Op.LESS, b.scalar(), a.scalar());
      case ">=" -> Expression.of(Op.AT_MOST, b.scalar(), a.scalar());
      case "in" -> PythonFunctions.contains(b, a);
      default -> Expression.of(Op.NOT, PythonFunctions.contains(b, a));
    };
  }

  private Operand sum() {
    Operand first = product();
    if (!tokens.is("+") && !tokens.is("-")) {
      return first;
    }
    List<Expression> terms = new ArrayList<>(List.of(first.scalar()));
    while (tokens.is("+") || tokens.is("-")) {
      boolean minus = tokens.next().text().equals("-");
      Expression term = product().scalar();
      terms.add(minus ? Expression.of(Op.NEGATE, term) : term);
    }
    return new Scalar(Expression.of(Op.ADD, terms));
  }

  private Operand product() {
    Operand left = signed();
    while (tokens.is("*") || tokens.is("/") || tokens.is("//") || tokens.is("%")) {
      String sign = tokens.next().text();
      left = new Scalar(arithmetic(sign, left.scalar(), signed().scalar()));
    }
    return left;
  }

  private Operand signed() {
    if (tokens.accept("-")) {
      return new Scalar(Expression.of(Op.NEGATE, nested(this::signed).scalar()));
    } else if (tokens.accept("+")) {
      return nested(this::signed);
    }
    Operand base = indexed();
    return tokens.accept("**")
        ? new Scalar(Expression.of(Op.POWER, base.scalar(), nested(this::signed).scalar()))
        : base;
  }

  private Operand indexed() {
    Operand atom = atom();
    List<Expression> indices = new ArrayList<>();
    while (tokens.accept("[")) {
      indices.add(nested(this::conditional).scalar());
      tokens.expect("]");
    }
    return indices.isEmpty() ? atom : new Scalar(PythonFunctions.lookUp(atom, indices, 0));
  }

  private Operand atom() {
    Token token = tokens.peek();
    if (token.kind() == Kind.STRING) {
      return new Scalar(Objects.requireNonNull(literals.get(tokens.next().text())));
    } else if (token.kind() == Kind.NUMBER) {
      return new Scalar(numeral(tokens.next().text()));
    } else if (token.kind() == Kind.NAME && !KEYWORDS.contains(token.text())) {
      return named(tokens.next().text());
    } else if (tokens.accept("(")) {
      return parenthesised();
    } else if (tokens.accept("[")) {
      return new Items(items(new ArrayList<>(), "]"), false);
    } else if (tokens.accept("{")) {
      return braced();
    }
    throw tokens.unexpected("a value");
  }

  private static Expression numeral(String text) {
    try {
      return number(Math.min(Double.parseDouble(text), Double.MAX_VALUE));
    } catch (NumberFormatException e) {
      throw new ExpressionException("`" + text + "` is not a number");
    }
  }

  private Operand named(String name) {
    if (name.equals("math") && tokens.is(".") && tokens.peek(1).text().equals("inf")) {
      tokens.next();
      tokens.next();
      return new Scalar(number(Double.POSITIVE_INFINITY));
    } else if (tokens.is(".")) {
      throw new ExpressionException(
          "`%s.%s` is not supported: no modules, attributes or methods are"
              .formatted(name, tokens.peek(1).text()));
    } else if (!tokens.accept("(")) {
      return names.apply(name);
    }
    PythonFunctions.checkKnown(name);
    if (name.equals("float") && tokens.peek().kind() == Kind.STRING) {
      String text = tokens.next().text().toLowerCase(Locale.ROOT);
      tokens.expect(")");
      return new Scalar(
          switch (text.replace("infinity", "inf")) {
            case "inf", "+inf" -> number(Double.POSITIVE_INFINITY);
            case "-inf" -> number(Double.NEGATIVE_INFINITY);
            default -> throw new ExpressionException("`float` takes no string but 'inf' or '-inf'");
          });
    }
    return PythonFunctions.call(name, items(new ArrayList<>(), ")"));
  }

  private Operand parenthesised() {
    if (tokens.accept(")")) {
      return new Items(List.of(), false);
    }
    Operand first = nested(this::conditional);
    return tokens.accept(")")
        ? first
        : new Items(items(new ArrayList<>(List.of(first)), ")"), false);
  }

  private Operand braced() {
    Operand first = nested(this::conditional);
    if (!tokens.is(":")) {
      return new Items(items(new ArrayList<>(List.of(first)), "}"), true);
    }
    List<Expression> keys = new ArrayList<>(List.of(first.scalar()));
    List<Operand> values = new ArrayList<>();
    while (true) {
      tokens.expect(":");
      values.add(nested(this::conditional));
      if (!tokens.accept(",") || tokens.is("}")) {
        tokens.expect("}");
        return new Dictionary(keys, values);
      }
      keys.add(nested(this::conditional).scalar());
    }
  }

  /** Adds items, separated by commas, to those already read, up to the closing bracket. */
  private List<Operand> items(List<Operand> items, String closing) {
    while ((items.isEmpty() || tokens.accept(",")) && !tokens.is(closing)) {
      items.add(nested(this::conditional));
    }
    tokens.expect(closing);
    return items;
  }
}
