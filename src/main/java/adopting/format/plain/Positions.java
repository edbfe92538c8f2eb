package adopting.format.plain;

import adopting.format.text.WordScanner;
import adopting.model.Variable;
import java.io.IOException;

/** Reads the values of the formats that number them from zero. */
final class Positions {
  private Positions() {}

  static int next(WordScanner words, Variable<?> variable) throws IOException {
    long value = words.nextWhole("a value");
    int size = variable.values().size();
    if (value < 0 || value >= size) {
      throw words.error(
          "`" + value + "` is not a value of " + variable + ", which has 0.." + (size - 1));
    }
    return (int) value;
  }
}
