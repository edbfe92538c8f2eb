package adopting.format.yaml;

import adopting.format.text.Limit;
import adopting.format.text.Text;
import java.io.IOException;
import java.io.Reader;

/**
 * Expands tabs, which the YAML parser refuses, and reports bad characters with their line, which it
 * does not.
 */
final class YamlText extends Reader {
  private static final int TAB_STOP = 8;

  private final Text text;
  private final Reader in;
  private final char[] buffer = new char[1 << 13];
  private int position;
  private int end;
  private int line = 1;
  private int column;
  private boolean indenting = true;
  private int pendingSpaces;
  private int firstTabbedLine;

  YamlText(Text text) throws IOException {
    this.text = text;
    this.in = text.open();
  }

  @Override
  public int read(char[] target, int from, int length) throws IOException {
    int count = 0;
    // Stops short rather than between two surrogates, which the parser cannot take.
    while (count < length - 1
        || (count < length
            && (count == 0 || Character.isHighSurrogate(target[from + count - 1])))) {
      int c = next();
      if (c < 0) {
        return count == 0 ? -1 : count;
      }
      target[from + count++] = (char) c;
    }
    return count;
  }

  /** What to add to an error on a line, if a tab may be its cause. */
  String tabHint(int errorLine) {
    return firstTabbedLine == 0 || firstTabbedLine > errorLine
        ? ""
        : "; line " + firstTabbedLine + " is indented with a tab, so use spaces throughout";
  }

  private int next() throws IOException {
    if (pendingSpaces > 0) {
      pendingSpaces--;
      return counted(' ');
    }
    if (position == end) {
      position = 0;
      end = Math.max(0, in.read(buffer));
      Limit.YAML_LINE.check(column, text.at(line));
    }
    if (position == end) {
      return -1;
    }
    char c = buffer[position++];
    if (c == '\t') {
      firstTabbedLine = indenting && firstTabbedLine == 0 ? line : firstTabbedLine;
      pendingSpaces = indenting ? TAB_STOP - 1 - column % TAB_STOP : 0;
      return counted(' ');
    }
    if ((Character.isISOControl(c) && c != '\n') || c >= '\ufffe') {
      throw text.at(line).error("YAML does not allow the character `" + c + "`");
    }
    return counted(c);
  }

  private char counted(char c) {
    indenting = c == '\n' || (indenting && c == ' ');
    line += c == '\n' ? 1 : 0;
    column = c == '\n' ? 0 : column + 1;
    return c;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
