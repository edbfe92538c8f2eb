package adopting.jade.compat;

import adopting.text.Excerpt;
import adopting.wire.MalformedContentException;
import jade.content.abs.AbsAggregate;
import jade.content.abs.AbsConcept;
import jade.content.abs.AbsPrimitive;
import jade.content.abs.AbsTerm;
import jade.content.lang.Codec;
import jade.content.onto.BasicOntology;

/**
 * Reads SL0 content of one expression. Every atom becomes a string, for its slot to interpret.
 *
 * <p>JADE's parser will not do for text from a peer: it allocates whatever length a {@code #N"}
 * literal claims, and takes quadratic time over a long string, such as a problem.
 */
public final class SlReader {
  private static final int DEEPEST = 300;

  /** Filling a JADE descriptor takes time quadratic in the number of its slots. */
  private static final int MOST_ARGUMENTS = 64;

  private final String text;
  private final int mostTerms;
  private int terms;
  private int at;

  public SlReader(String text, int mostTerms) {
    this.text = text;
    this.mostTerms = mostTerms;
  }

  public AbsConcept content() throws MalformedContentException {
    expect('(');
    AbsConcept expression = compound(0);
    expect(')');
    skipSpace();
    if (at < text.length()) {
      throw malformed("the content goes on after its end");
    }
    return expression;
  }

  private AbsTerm term(int depth) throws MalformedContentException {
    if (++terms > mostTerms) {
      throw malformed("there are over " + mostTerms + " terms");
    }
    return peek() == '(' ? compound(depth + 1) : AbsPrimitive.wrap(atom());
  }

  private AbsConcept compound(int depth) throws MalformedContentException {
    if (depth > DEEPEST) {
      throw malformed("terms are nested over " + DEEPEST + " deep");
    }
    expect('(');
    String symbol = atom();
    if (symbol.equalsIgnoreCase(BasicOntology.SEQUENCE)
        || symbol.equalsIgnoreCase(BasicOntology.SET)) {
      AbsAggregate aggregate = new AbsAggregate(symbol);
      while (!skip(')')) {
        aggregate.add(term(depth));
      }
      return aggregate;
    }
    AbsConcept concept = new AbsConcept(symbol);
    for (int position = 0; !skip(')'); position++) {
      String slot = skip(':') ? atom() : Codec.UNNAMEDPREFIX + position;
      if (position == MOST_ARGUMENTS || concept.getAbsObject(slot) != null) {
        throw malformed(Excerpt.of(symbol) + " has too many slots, or one of them twice");
      }
      concept.set(slot, term(depth));
    }
    return concept;
  }

  private String atom() throws MalformedContentException {
    if (skip('"')) {
      return quoted();
    }
    if (peek() == '#' || peek() == '?') {
      throw malformed("variables and byte literals are not supported; use a quoted string");
    }
    int start = at;
    while (at < text.length() && text.charAt(at) > ' ' && "()\"".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    if (at == start) {
      throw malformed("expected a word or a string");
    }
    return text.substring(start, at);
  }

  /** SL's only escape is a backslash before a quotation mark. */
  private String quoted() throws MalformedContentException {
    int end = text.indexOf('"', at);
    while (end >= 0 && text.charAt(end - 1) == '\\') {
      end = text.indexOf('"', end + 1);
    }
    if (end < 0) {
      throw malformed("a string has no closing quotation mark");
    }
    String literal = text.substring(at, end);
    at = end + 1;
    return literal.replace("\\\"", "\"");
  }

  private void expect(char mark) throws MalformedContentException {
    if (!skip(mark)) {
      throw malformed("expected " + mark);
    }
  }

  private boolean skip(char mark) throws MalformedContentException {
    boolean found = peek() == mark;
    at += found ? 1 : 0;
    return found;
  }

  private char peek() throws MalformedContentException {
    skipSpace();
    if (at == text.length()) {
      throw malformed("the content ends too soon");
    }
    return text.charAt(at);
  }

  private void skipSpace() {
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
  }

  private MalformedContentException malformed(String cause) {
    return new MalformedContentException("bad SL at character " + (at + 1) + ": " + cause);
  }
}
