package adopting.expression.syntax;

import adopting.expression.Expression;
import adopting.expression.ExpressionException;
import adopting.expression.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** Reads XCSP 2.1's functional notation, such as {@code eq(add(X, 1), Y)}. */
public final class FunctionalParser {
  private static final Map<String, Op> PLAIN =
      Map.ofEntries(
          Map.entry("neg", Op.NEGATE),
          Map.entry("abs", Op.ABS),
          Map.entry("add", Op.ADD),
          Map.entry("div", Op.QUOTIENT),
          Map.entry("mod", Op.REMAINDER),
          Map.entry("min", Op.MIN),
          Map.entry("max", Op.MAX),
          Map.entry("eq", Op.EQUAL),
          Map.entry("lt", Op.LESS),
          Map.entry("le", Op.AT_MOST),
          Map.entry("not", Op.NOT),
          Map.entry("and", Op.AND),
          Map.entry("or", Op.OR));
  private static final List<String> BINARY =
      List.of("sub", "mul", "pow", "ne", "gt", "ge", "xor", "iff");

  private final String text;
  private final Function<String, Expression> atoms;
  private int at;

  private FunctionalParser(String text, Function<String, Expression> atoms) {
    this.text = text;
    this.atoms = atoms;
  }

  /** Parses {@code text}; {@code atoms} gives the meaning of a name or a number, or throws. */
  public static Expression parse(String text, Function<String, Expression> atoms) {
    FunctionalParser parser = new FunctionalParser(text, atoms);
    try {
      Expression whole = parser.expression(1);
      if (parser.peek() >= 0) {
        throw parser.expected("the end of the expression");
      }
      return whole;
    } catch (ExpressionException e) {
      throw new ExpressionException(String.valueOf(e.getMessage()), parser.at);
    }
  }

  /** Applies one of the notation's operators, whose name may be in any case. */
  public static Expression apply(String operator, List<Expression> operands) {
    String name = operator.toLowerCase(Locale.ROOT);
    Op op = PLAIN.get(name);
    if (op != null && op.takes(operands.size())) {
      return Expression.of(op, operands);
    } else if (name.equals("if") && operands.size() == 3) {
      return Expression.of(Op.CASE, operands);
    } else if (BINARY.contains(name) && operands.size() == 2) {
      return binary(name, operands.get(0), operands.get(1));
    } else if (op != null || name.equals("if") || BINARY.contains(name)) {
      throw new ExpressionException(
          "`" + operator + "` does not take " + operands.size() + " arguments");
    }
    throw new ExpressionException("the operator `" + operator + "` is not one of XCSP 2.1");
  }

  private static Expression binary(String name, Expression a, Expression b) {
    return switch (name) {
      case "sub" -> Expression.of(Op.ADD, a, Expression.of(Op.NEGATE, b));
      case "mul" -> Expression.of(Op.MULTIPLY, a, b);
      case "pow" -> Expression.of(Op.TRUNCATE, Expression.of(Op.POWER, a, b));
      case "ne" -> Expression.of(Op.NOT, Expression.of(Op.EQUAL, a, b));
      case "gt" -> Expression.of(Op.LESS, b, a);
      case "ge" -> Expression.of(Op.AT_MOST, b, a);
      case "iff" -> Expression.of(Op.EQUAL, Expression.of(Op.NOT, a), Expression.of(Op.NOT, b));
      default -> Expression.of(Op.NOT, binary("iff", a, b));
    };
  }

  private Expression expression(int depth) {
    Expression.checkLimits(0, depth);
    String word = word();
    if (peek() != '(') {
      return atoms.apply(word);
    }
    List<Expression> operands = new ArrayList<>();
    do {
      at++;
      operands.add(expression(depth + 1));
    } while (peek() == ',');
    if (peek() != ')') {
      throw expected("`,` or the `)` of `" + word + "(`");
    }
    at++;
    return apply(word, operands);
  }

  private String word() {
    peek();
    int start = at;
    while (at < text.length()
        && "(),".indexOf(text.charAt(at)) < 0
        && !Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    if (at == start) {
      throw expected("a name or a number");
    }
    return text.substring(start, at);
  }

  private int peek() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : -1;
  }

  private ExpressionException expected(String what) {
    String found =
        at == text.length()
            ? "the end"
            : "`" + text.substring(at, Math.min(text.length(), at + 20)).strip() + "`";
    return new ExpressionException("expected " + what + " but found " + found);
  }
}
