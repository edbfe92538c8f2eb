package adopting.format.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file's characters, however they were saved. This is the one place that decodes input.
 *
 * @param isGuessed whether the file is in some legacy code page that it does not name
 */
public record Text(Bytes bytes, Charset charset, boolean isGuessed, boolean mixedAccents) {
  private static final int HEAD = 256;

  /**
   * Chooses the encoding: UTF-16 or UTF-32 by its mark or its zero bytes, else UTF-8 if all of the
   * file is that, else what the file declares, else Windows-1252 as a guess.
   */
  public static Text decode(Bytes bytes) throws IOException {
    String head = new String(bytes.open().readNBytes(HEAD), StandardCharsets.ISO_8859_1);
    Place whole = new Place(bytes.name(), 0);
    Optional<Charset> wide = wideCharset(head);
    Accents accents = new Accents();
    if (wide.isEmpty() && fits(bytes.open(), StandardCharsets.UTF_8, accents)) {
      return new Text(bytes, StandardCharsets.UTF_8, false, accents.areMixed());
    }
    Optional<Charset> stated = wide.or(() -> declared(head, whole));
    if (stated.isEmpty()) {
      return new Text(bytes, Charset.forName("windows-1252"), true, false);
    }
    if (!fits(bytes.open(), stated.get(), accents)) {
      throw whole.error("the file starts as " + stated.get() + " but is damaged or cut short");
    }
    return new Text(bytes, stated.get(), false, accents.areMixed());
  }

  private static Optional<Charset> wideCharset(String head) {
    if (head.length() < 4) {
      return Optional.empty();
    }
    if (head.startsWith("\0\0", 2) && head.charAt(0) != 0) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (head.startsWith("\0\0") && head.charAt(3) != 0) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    if (head.startsWith("\u00ff\u00fe") || head.startsWith("\u00fe\u00ff")) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length(); i++) {
      zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) * 8 < head.length()) {
      return Optional.empty();
    }
    return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
  }

  /**
   * What an XML declaration or a {@code # coding:} comment names, unless that is ASCII or a UTF,
   * which the bytes have ruled out.
   */
  private static Optional<Charset> declared(String head, Place whole) {
    Matcher named =
        Pattern.compile("(?i)\\A\\s*(?:<\\?xml|#)[^\\n>]*coding\\s*[:=]\\s*[\"']?(\\w[-\\w.]*)")
            .matcher(head);
    if (!named.find()) {
      return Optional.empty();
    }
    if (!Charset.isSupported(named.group(1))) {
      throw whole.error("unknown encoding " + Place.quote(named.group(1)) + "; save it as UTF-8");
    }
    return Optional.of(Charset.forName(named.group(1)))
        .filter(
            charset -> !charset.name().startsWith("UTF-") && !charset.name().equals("US-ASCII"));
  }

  private static boolean fits(InputStream in, Charset charset, Accents accents) throws IOException {
    try {
      new InputStreamReader(in, charset.newDecoder()).transferTo(accents);
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  public String name() {
    return bytes.name();
  }

  public Place at(int line) {
    return new Place(name(), line);
  }

  /** Reads from the start, with every line ending in a line feed. It needs no closing. */
  public Reader open() throws IOException {
    Reader normalised = new Normalised(new InputStreamReader(bytes.open(), charset));
    return mixedAccents ? Accents.composed(normalised) : normalised;
  }

  /** Unifies line ends and spaces, and drops byte-order and end-of-file marks. */
  private static final class Normalised extends Reader {
    private final Reader in;
    private boolean afterReturn;

    Normalised(Reader in) {
      this.in = in;
    }

    @Override
    public int read(char[] buffer, int from, int length) throws IOException {
      int end = from;
      while (end == from && length > 0) {
        int read = in.read(buffer, from, length);
        if (read < 0) {
          return -1;
        }
        for (int i = from; i < from + read; i++) {
          char c = buffer[i];
          if (c != '\ufeff' && c != '\u001a' && !(c == '\n' && afterReturn)) {
            buffer[end++] = c == '\r' ? '\n' : c == '\u00a0' ? ' ' : c;
          }
          afterReturn = c == '\r';
        }
      }
      return end - from;
    }

    @Override
    public void close() {
      // The bytes belong to whoever opened them.
    }
  }
}
