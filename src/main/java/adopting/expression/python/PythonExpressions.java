package adopting.expression.python;

import adopting.expression.Expression;
import adopting.expression.ExpressionException;
import adopting.expression.python.Operand.Shape;
import adopting.expression.python.PythonTokens.Kind;
import adopting.expression.python.PythonTokens.Token;
import adopting.expression.python.PythonTree.Arithmetic;
import adopting.expression.python.PythonTree.Attribute;
import adopting.expression.python.PythonTree.Call;
import adopting.expression.python.PythonTree.Clause;
import adopting.expression.python.PythonTree.Comparison;
import adopting.expression.python.PythonTree.Comprehension;
import adopting.expression.python.PythonTree.Conditional;
import adopting.expression.python.PythonTree.Connective;
import adopting.expression.python.PythonTree.Display;
import adopting.expression.python.PythonTree.Name;
import adopting.expression.python.PythonTree.Numeral;
import adopting.expression.python.PythonTree.Pairs;
import adopting.expression.python.PythonTree.Slice;
import adopting.expression.python.PythonTree.Starred;
import adopting.expression.python.PythonTree.StringLiteral;
import adopting.expression.python.PythonTree.Subscript;
import adopting.expression.python.PythonTree.Unary;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Parses Python's expressions by recursive descent. */
final class PythonExpressions {
  /** CPython's own limit on nested brackets. */
  private static final int MAX_NESTING = 200;

  private static final int MAX_NUMERAL_LENGTH = 400;

  private static final Set<String> COMPARISONS =
      Set.of("==", "!=", "<", "<=", ">", ">=", "in", "not", "is");

  /** The signs of each level of precedence, the loosest first. */
  private static final List<Set<String>> LEVELS =
      List.of(
          Set.of("|"),
          Set.of("^"),
          Set.of("&"),
          Set.of("<<", ">>"),
          Set.of("+", "-"),
          Set.of("*", "/", "//", "%"));

  private static final Set<String> ENDS_A_TUPLE = Set.of(")", "]", "=", ":", ";", "\n", "", "in");

  static final Set<String> KEYWORDS =
      Set.of(
          "and", "assert", "class", "def", "del", "elif", "else", "for", "from", "global", "if",
          "import", "in", "is", "lambda", "not", "or", "pass", "raise", "return", "try", "while",
          "with", "yield");

  private final PythonTokens tokens;
  private int nesting;

  PythonExpressions(PythonTokens tokens) {
    this.tokens = tokens;
  }

  /** Parses a recursive construct, within the nesting limit that protects the stack. */
  <T> T nested(Supplier<T> part) {
    if (++nesting > MAX_NESTING) {
      throw tokens.error("past the limit of 200 levels of nesting in Python");
    }
    T parsed = part.get();
    nesting--;
    return parsed;
  }

  /** An expression, or a tuple without brackets. */
  PythonTree expressions() {
    return tuple(this::item);
  }

  /** What a {@code for} assigns to. */
  PythonTree targets() {
    return assignable(tuple(() -> arithmetic(0)));
  }

  static PythonTree assignable(PythonTree target) {
    if (target instanceof Display several && several.shape() != Shape.SET) {
      several.items().forEach(PythonExpressions::assignable);
    } else if (target instanceof PythonTree.Starred) {
      throw new ExpressionException(
          "assigning to a `*name` is not supported; use a slice", target.offset());
    } else if (!(target instanceof Subscript)
        && !(target instanceof Name name && PythonParser.isName(name.name()))) {
      throw new ExpressionException(
          "only a name, an item such as `a[i]`, or a tuple of those can be assigned to",
          target.offset());
    }
    return target;
  }

  private PythonTree tuple(Supplier<PythonTree> item) {
    PythonTree first = item.get();
    if (!tokens.is(",")) {
      return first;
    }
    List<PythonTree> items = new ArrayList<>(List.of(first));
    while (tokens.accept(",") && !isAmong(ENDS_A_TUPLE)) {
      items.add(item.get());
    }
    return new Display(Shape.TUPLE, items, first.offset());
  }

  private boolean isAmong(Set<String> signs) {
    return tokens.peek().kind() != Kind.STRING && signs.contains(tokens.peek().text());
  }

  private PythonTree item() {
    int offset = tokens.peek().offset();
    return tokens.accept("*") ? new Starred(arithmetic(0), offset) : conditional();
  }

  PythonTree conditional() {
    PythonTree first = connective(false);
    if (!tokens.is("if")) {
      return first;
    }
    List<PythonTree> conditions = new ArrayList<>();
    List<PythonTree> values = new ArrayList<>(List.of(first));
    while (tokens.accept("if")) {
      conditions.add(connective(false));
      tokens.expect("else");
      values.add(connective(false));
    }
    return new Conditional(conditions, values, first.offset());
  }

  private PythonTree connective(boolean all) {
    List<PythonTree> parts = new ArrayList<>();
    do {
      parts.add(all ? negation() : connective(true));
    } while (tokens.accept(all ? "and" : "or"));
    return parts.size() == 1 ? parts.get(0) : new Connective(all, parts, parts.get(0).offset());
  }

  private PythonTree negation() {
    int offset = tokens.peek().offset();
    return tokens.accept("not") ? new Unary("not", nested(this::negation), offset) : comparison();
  }

  private PythonTree comparison() {
    PythonTree first = arithmetic(0);
    List<PythonTree> operands = new ArrayList<>(List.of(first));
    List<String> signs = new ArrayList<>();
    while (isAmong(COMPARISONS)) {
      String sign = tokens.next().text();
      if (sign.equals("not")) {
        tokens.expect("in");
        sign = "not in";
      } else if (sign.equals("is") && tokens.accept("not")) {
        sign = "is not";
      }
      if (sign.startsWith("is") && !tokens.is("None")) {
        throw tokens.error("Python's `is` is supported only before `None`; write `==`");
      }
      signs.add(sign);
      operands.add(arithmetic(0));
    }
    return signs.isEmpty() ? first : new Comparison(operands, signs, first.offset());
  }

  /** Precedence climbing, which needs no stack for the levels that an expression does not use. */
  private PythonTree arithmetic(int loosest) {
    PythonTree left = signed();
    for (int level = LEVELS.size() - 1; level >= loosest; level--) {
      if (isAmong(LEVELS.get(level))) {
        List<PythonTree> operands = new ArrayList<>(List.of(left));
        List<String> signs = new ArrayList<>();
        while (isAmong(LEVELS.get(level))) {
          signs.add(tokens.next().text());
          operands.add(arithmetic(level + 1));
        }
        left = new Arithmetic(operands, signs, left.offset());
      }
    }
    return left;
  }

  private PythonTree signed() {
    int offset = tokens.peek().offset();
    if (tokens.is("-") || tokens.is("+") || tokens.is("~")) {
      return new Unary(tokens.next().text(), nested(this::signed), offset);
    }
    PythonTree base = trailers(atom());
    return tokens.accept("**")
        ? new Arithmetic(List.of(base, nested(this::signed)), List.of("**"), offset)
        : base;
  }

  private PythonTree trailers(PythonTree atom) {
    PythonTree tree = atom;
    while (true) {
      PythonTree before = tree;
      int offset = tokens.peek().offset();
      if (tokens.accept("[")) {
        tree = nested(() -> subscript(before, offset));
      } else if (tokens.accept("(")) {
        tree = nested(() -> call(before));
      } else if (tokens.accept(".")) {
        tree = new Attribute(before, name(), offset);
      } else {
        return tree;
      }
    }
  }

  String name() {
    if (tokens.peek().kind() != Kind.NAME || KEYWORDS.contains(tokens.peek().text())) {
      throw tokens.unexpected("a name");
    }
    return tokens.next().text();
  }

  private PythonTree subscript(PythonTree collection, int offset) {
    PythonTree none = new Name("None", offset);
    PythonTree index = tokens.is(":") ? none : expressions();
    List<PythonTree> bounds = new ArrayList<>(List.of(index));
    while (bounds.size() < 3 && tokens.accept(":")) {
      bounds.add(tokens.is(":") || tokens.is("]") ? none : conditional());
    }
    tokens.expect("]");
    if (bounds.size() == 2) {
      bounds.add(none);
    }
    return bounds.size() == 1
        ? new Subscript(collection, index, offset)
        : new Slice(collection, bounds, offset);
  }

  private PythonTree call(PythonTree function) {
    List<PythonTree> arguments = new ArrayList<>();
    Map<String, PythonTree> keywords = new LinkedHashMap<>();
    while (!tokens.is(")")) {
      if (tokens.peek(1).kind() == Kind.SIGN && tokens.peek(1).text().equals("=")) {
        String keyword = name();
        tokens.next();
        keywords.put(keyword, conditional());
      } else {
        PythonTree argument = item();
        arguments.add(tokens.is("for") ? comprehension(Shape.ITERATOR, argument) : argument);
      }
      if (!tokens.accept(",")) {
        break;
      }
    }
    tokens.expect(")");
    return new Call(function, arguments, keywords, function.offset());
  }

  private PythonTree atom() {
    Token token = tokens.peek();
    int offset = token.offset();
    if (token.kind() == Kind.STRING) {
      return new StringLiteral(tokens.next().text(), offset);
    } else if (token.kind() == Kind.NUMBER) {
      return new Numeral(numeral(tokens.next().text(), offset), offset);
    } else if (token.kind() == Kind.NAME && !KEYWORDS.contains(token.text())) {
      return new Name(tokens.next().text(), offset);
    } else if (tokens.accept("(")) {
      return nested(() -> bracketed(Shape.TUPLE, ")", offset));
    } else if (tokens.accept("[")) {
      return nested(() -> bracketed(Shape.LIST, "]", offset));
    } else if (tokens.accept("{")) {
      return nested(() -> braced(offset));
    }
    throw tokens.unexpected("a value");
  }

  /** The number that a literal, or a string given to {@code int} or {@code float}, spells. */
  static Operand.Scalar numeral(String text, int offset) {
    try {
      if (text.length() > MAX_NUMERAL_LENGTH) {
        throw new NumberFormatException();
      }
      int base =
          text.length() > 1 && text.charAt(0) == '0'
              ? "box".indexOf(Character.toLowerCase(text.charAt(1)))
              : -1;
      if (base >= 0 || text.chars().allMatch(Character::isDigit)) {
        BigInteger whole =
            base < 0
                ? new BigInteger(text)
                : new BigInteger(text.substring(2), base == 0 ? 2 : 8 * base);
        return new Operand.Scalar(Expression.number(new BigDecimal(whole)), Operand.Kind.INTEGER);
      }
      double near = Double.parseDouble(text);
      return Operand.Scalar.of(
          near == 0 || Double.isInfinite(near)
              ? Expression.number(near)
              : Expression.number(new BigDecimal(text)));
    } catch (NumberFormatException e) {
      throw new ExpressionException("`" + text + "` is not a number", offset);
    } catch (ExpressionException e) {
      throw new ExpressionException(String.valueOf(e.getMessage()), offset);
    }
  }

  private PythonTree bracketed(Shape shape, String closing, int offset) {
    if (tokens.accept(closing)) {
      return new Display(shape, List.of(), offset);
    }
    PythonTree first = item();
    return shape == Shape.TUPLE && tokens.accept(")")
        ? first
        : rest(shape, first, this::item, closing);
  }

  private PythonTree braced(int offset) {
    if (tokens.accept("}")) {
      return new Pairs(new Display(Shape.LIST, List.of(), offset), offset);
    }
    PythonTree first = item();
    return tokens.is(":")
        ? new Pairs(rest(Shape.LIST, pair(first), () -> pair(conditional()), "}"), offset)
        : rest(Shape.SET, first, this::item, "}");
  }

  private PythonTree pair(PythonTree key) {
    tokens.expect(":");
    return new Display(Shape.TUPLE, List.of(key, conditional()), key.offset());
  }

  /** A display or a comprehension, from its first item to the closing bracket. */
  private PythonTree rest(
      Shape shape, PythonTree first, Supplier<PythonTree> item, String closing) {
    PythonTree whole;
    if (tokens.is("for")) {
      whole = comprehension(shape == Shape.TUPLE ? Shape.ITERATOR : shape, first);
    } else {
      List<PythonTree> items = new ArrayList<>(List.of(first));
      while (tokens.accept(",") && !tokens.is(closing)) {
        items.add(item.get());
      }
      whole = new Display(shape, items, first.offset());
    }
    tokens.expect(closing);
    return whole;
  }

  private PythonTree comprehension(Shape shape, PythonTree element) {
    List<Clause> clauses = new ArrayList<>();
    while (tokens.accept("for")) {
      PythonTree target = targets();
      tokens.expect("in");
      PythonTree source = connective(false);
      List<PythonTree> filters = new ArrayList<>();
      while (tokens.accept("if")) {
        filters.add(connective(false));
      }
      clauses.add(new Clause(target, source, filters));
    }
    return new Comprehension(shape, element, clauses, element.offset());
  }
}
