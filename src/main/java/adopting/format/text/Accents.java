package adopting.format.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.nio.CharBuffer;
import java.text.Normalizer;

/**
 * Detects a text that mixes composed (NFC) and decomposed (NFD) accents, as happens after pasting
 * on macOS. Two spellings that look the same would then be different names.
 */
final class Accents extends Writer {
  private boolean anyDecomposed;
  private boolean anyComposed;

  @Override
  public void write(char[] text, int from, int length) {
    for (int i = from; i < from + length; i++) {
      if (text[i] >= 0x80) {
        CharBuffer part = CharBuffer.wrap(text, from, length);
        anyDecomposed |= !Normalizer.isNormalized(part, Normalizer.Form.NFC);
        anyComposed |= !Normalizer.isNormalized(part, Normalizer.Form.NFD);
        return;
      }
    }
  }

  boolean areMixed() {
    return anyDecomposed && anyComposed;
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}

  /** The same text in NFC. */
  static Reader composed(Reader text) {
    BufferedReader lines = new BufferedReader(text);
    return new Reader() {
      private Reader line = Reader.nullReader();

      @Override
      public int read(char[] buffer, int from, int length) throws IOException {
        int read = line.read(buffer, from, length);
        String next = read < 0 ? lines.readLine() : null;
        if (next == null) {
          return read;
        }
        line = new StringReader(Normalizer.normalize(next, Normalizer.Form.NFC) + "\n");
        return line.read(buffer, from, length);
      }

      @Override
      public void close() throws IOException {
        lines.close();
      }
    };
  }
}
