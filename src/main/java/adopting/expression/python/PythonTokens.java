package adopting.expression.python;

import adopting.expression.ExpressionException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The tokens of a Python expression or function body, and a position among them. */
final class PythonTokens {
  private static final List<String> LONG_SIGNS =
      List.of(
          "**=", "//=", "<<=", ">>=", "&=", "|=", "^=", ":=", "**", "//", "==", "!=", "<=", ">=",
          "+=", "-=", "*=", "/=", "%=", "<<", ">>");

  private static final Set<String> STRING_PREFIXES =
      Set.of("f", "r", "b", "u", "fr", "rf", "br", "rb");

  enum Kind {
    NAME,
    NUMBER,
    STRING,
    SIGN,
    NEWLINE,
    END
  }

  /** A token, with the offset where it starts and the indentation of its statement's line. */
  record Token(Kind kind, String text, int offset, int indent) {}

  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private int at;
  private int indent;
  private int brackets;
  private int position;

  PythonTokens(String text) {
    this.text = text;
    startLine();
    while (at < text.length()) {
      scan(text.codePointAt(at));
    }
    if (!isBody()) {
      tokens.removeIf(token -> token.kind() == Kind.NEWLINE);
    }
    tokens.add(new Token(Kind.END, "", text.stripTrailing().length(), -1));
  }

  /** Whether these are statements. A lone expression may run over lines without brackets. */
  boolean isBody() {
    return has("return");
  }

  boolean has(String word) {
    return tokens.stream()
        .anyMatch(token -> token.kind() != Kind.STRING && token.text().equals(word));
  }

  List<String> strings() {
    return tokens.stream().filter(token -> token.kind() == Kind.STRING).map(Token::text).toList();
  }

  Token peek() {
    return peek(0);
  }

  Token peek(int ahead) {
    return tokens.get(Math.min(position + ahead, tokens.size() - 1));
  }

  Token next() {
    Token token = peek();
    position++;
    return token;
  }

  /** Whether the next token is this keyword or sign. */
  boolean is(String word) {
    return peek().kind() != Kind.STRING && peek().text().equals(word);
  }

  boolean accept(String word) {
    boolean found = is(word);
    position += found ? 1 : 0;
    return found;
  }

  void expect(String word) {
    if (!accept(word)) {
      throw unexpected("`" + word + "`");
    }
  }

  ExpressionException unexpected(String expected) {
    String found = peek().text();
    String refusal = peek().kind() == Kind.STRING ? "" : refusal(found);
    if (!refusal.isEmpty()) {
      return error(refusal);
    }
    boolean ended = peek().kind() == Kind.END || peek().kind() == Kind.NEWLINE;
    return error("expected " + expected + " but found " + (ended ? "the end" : "`" + found + "`"));
  }

  /** An error at the next token. */
  ExpressionException error(String cause) {
    return new ExpressionException(cause, peek().offset());
  }

  private static String refusal(String word) {
    return switch (word) {
      case "while" -> "Python's `while` is not supported; use `for` over a `range`";
      case "lambda",
          "def",
          "class",
          "try",
          "with",
          "global",
          "nonlocal",
          "del",
          "raise",
          "assert",
          "yield",
          "async",
          "await",
          ":=",
          "@" ->
          "Python's `" + word + "` is not supported";
      case "for", "import", "from" ->
          "here `" + word + "` starts a statement, which needs a body that ends with `return`";
      case "=" -> "`=` assigns, in a body that ends with `return`; to compare, write `==`";
      default -> "";
    };
  }

  private void scan(int c) {
    int start = at;
    if (c == '#') {
      int end = text.indexOf('\n', at);
      at = end < 0 ? text.length() : end;
    } else if (c == '\n' && brackets == 0) {
      if (!tokens.isEmpty() && tokens.get(tokens.size() - 1).kind() != Kind.NEWLINE) {
        add(Kind.NEWLINE, "\n", start);
      }
      at++;
      startLine();
    } else if (text.startsWith("\\\n", at)) {
      at += 2;
    } else if (Character.isWhitespace(c)) {
      at++;
    } else if (isDigit(at) || (c == '.' && isDigit(at + 1))) {
      number();
    } else if (c == '_' || Character.isUnicodeIdentifierStart(c)) {
      skipName();
      name(text.substring(start, at), start);
    } else if (c == '\'' || c == '"') {
      string((char) c);
    } else {
      sign(c);
    }
  }

  private void name(String name, int start) {
    boolean quoted = text.startsWith("'", at) || text.startsWith("\"", at);
    if (quoted && STRING_PREFIXES.contains(name.toLowerCase(Locale.ROOT))) {
      throw new ExpressionException(
          "a string with the prefix `" + name + "` is not supported; join plain strings with `+`",
          start);
    }
    add(Kind.NAME, name, start);
  }

  private void startLine() {
    for (indent = 0; at < text.length() && text.charAt(at) == ' '; at++) {
      indent++;
    }
  }

  private boolean isDigit(int offset) {
    return offset < text.length() && text.charAt(offset) >= '0' && text.charAt(offset) <= '9';
  }

  private void skipName() {
    while (at < text.length() && Character.isUnicodeIdentifierPart(text.codePointAt(at))) {
      at += Character.charCount(text.codePointAt(at));
    }
  }

  private void number() {
    int start = at;
    if (text.charAt(at) == '0'
        && at + 1 < text.length()
        && "xXoObB".indexOf(text.charAt(at + 1)) >= 0) {
      skipName();
    }
    while (isDigit(at) || text.startsWith(".", at) || text.startsWith("_", at)) {
      at++;
    }
    if (text.regionMatches(true, at, "e", 0, 1)) {
      int digits = text.startsWith("-", at + 1) || text.startsWith("+", at + 1) ? at + 2 : at + 1;
      for (int end = digits; isDigit(end); end++) {
        at = end + 1;
      }
    }
    add(Kind.NUMBER, text.substring(start, at).replace("_", ""), start);
  }

  private void string(char quote) {
    int start = at;
    String triple = Character.toString(quote).repeat(3);
    String closing = text.startsWith(triple, at) ? triple : Character.toString(quote);
    at += closing.length();
    StringBuilder value = new StringBuilder();
    while (at < text.length()
        && !text.startsWith(closing, at)
        && (closing.length() > 1 || text.charAt(at) != '\n')) {
      char c = text.charAt(at++);
      if (c == '\\' && at < text.length()) {
        int known = "\\'\"nt".indexOf(text.charAt(at++));
        if (known < 0) {
          throw new ExpressionException(
              "the escape `"
                  + text.substring(at - 2, at)
                  + "` is not supported; write the character itself",
              start);
        }
        c = "\\'\"\n\t".charAt(known);
      }
      value.append(c);
    }
    if (!text.startsWith(closing, at)) {
      throw new ExpressionException("the string " + quote + value + " is not closed", start);
    }
    at += closing.length();
    add(Kind.STRING, value.toString(), start);
  }

  private void sign(int c) {
    String sign = Character.toString(c);
    for (String longer : LONG_SIGNS) {
      if (text.startsWith(longer, at)) {
        sign = longer;
        break;
      }
    }
    brackets += "([{".contains(sign) ? 1 : ")]}".contains(sign) ? -1 : 0;
    add(Kind.SIGN, sign, at);
    at += sign.length();
  }

  private void add(Kind kind, String value, int start) {
    tokens.add(new Token(kind, value, start, indent));
  }
}
