package adopting.format.text;

import adopting.model.InvalidProblemException;
import adopting.model.Variable;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;

/** Splits a file at white space. A {@code #} that starts a word starts a comment. */
public final class WordScanner {
  private final Text text;
  private final Reader in;
  private final char[] buffer = new char[1 << 13];
  private final StringBuilder word = new StringBuilder();
  private int position;
  private int end;
  private int line = 1;
  private int wordLine = 1;

  public WordScanner(Text text) throws IOException {
    this.text = text;
    this.in = text.open();
  }

  /** Where the last word stood. */
  public Place place() {
    return text.at(wordLine);
  }

  /** An error at the last word. */
  public InvalidProblemException error(String cause) {
    return place().error(cause);
  }

  public boolean hasNext() throws IOException {
    boolean inComment = false;
    for (int c = peek(); c >= 0; c = peek()) {
      inComment = c != '\n' && (inComment || c == '#');
      if (!inComment && !Character.isWhitespace(c)) {
        return true;
      }
      line += c == '\n' ? 1 : 0;
      position++;
    }
    return false;
  }

  public boolean hasNextOnLine() throws IOException {
    return hasNext() && line == wordLine;
  }

  /** The first character of the next word, which must exist. */
  public char nextInitial() {
    return buffer[position];
  }

  /** The next word; {@code what} names it should the file end first. */
  public String next(String what) throws IOException {
    scan(what);
    return word.toString();
  }

  /** The next word as a whole number. */
  public long nextWhole(String what) throws IOException {
    scan(what);
    long value = 0;
    int length = word.length();
    int digits = 0;
    while (digits < length && word.charAt(digits) >= '0' && word.charAt(digits) <= '9') {
      value = value * 10 + (word.charAt(digits++) - '0');
    }
    if (digits == length && length <= 18) {
      return value;
    }
    BigDecimal number = decimal(what);
    Number whole = Numbers.value(number);
    if (whole instanceof BigDecimal) {
      throw error(
          Place.quote(word) + " is no whole number of up to 18 digits, as " + what + " must be");
    }
    return whole.longValue();
  }

  /** The next word as a value of a variable whose values are numbered from zero. */
  public int nextValue(Variable<?> variable) throws IOException {
    long value = nextWhole("a value");
    int size = variable.values().size();
    if (value < 0 || value >= size) {
      throw error("`" + value + "` is not a value of " + variable + ", which has 0.." + (size - 1));
    }
    return (int) value;
  }

  /** The next word as an exact decimal. */
  public BigDecimal nextDecimal(String what) throws IOException {
    scan(what);
    return decimal(what);
  }

  private BigDecimal decimal(String what) {
    String found = word.toString();
    BigDecimal number = Numbers.decimal(found);
    if (number == null) {
      throw error("expected " + what + " but found " + Place.quote(found) + Numbers.hint(found));
    }
    return number;
  }

  private void scan(String what) throws IOException {
    if (!hasNext()) {
      throw error("the file ends where " + what + " should follow; is it cut short?");
    }
    wordLine = line;
    word.setLength(0);
    for (int c = peek(); c >= 0 && !Character.isWhitespace(c); c = peek()) {
      word.append((char) c);
      position++;
      if (word.length() > Limit.WORD.max()) {
        Limit.WORD.check(word.length(), place());
      }
    }
  }

  private int peek() throws IOException {
    if (position == end) {
      position = 0;
      end = Math.max(0, in.read(buffer));
    }
    return position < end ? buffer[position] : -1;
  }
}
