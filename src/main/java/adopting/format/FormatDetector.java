package adopting.format;

import adopting.format.plain.AdoptReader;
import adopting.format.text.Numbers;
import adopting.format.text.Place;
import adopting.format.text.Text;
import adopting.format.text.WordScanner;
import java.io.IOException;
import java.util.Optional;

/** Tells a file's format from its first words, or failing that from its name. */
final class FormatDetector {
  private static final int WCSP_HEADER_NUMBERS = 4;

  private FormatDetector() {}

  static Format of(Text text) throws IOException {
    WordScanner words = new WordScanner(text);
    if (!words.hasNext()) {
      throw text.at(1).error("the file is empty");
    }
    // Neither XML nor JSON needs white space, so their first word can be the whole file.
    if (words.nextInitial() == '<') {
      return Format.XCSP;
    }
    if (words.nextInitial() == '{') {
      return Format.YAML;
    }
    String first = words.next("a word");
    Place place = words.place();
    return byStart(first, words)
        .or(() -> Format.ofFileName(text.name()))
        .orElseThrow(
            () ->
                place.error(
                    "a file that starts with "
                        + Place.quote(first)
                        + " is in no known format: XCSP 2.1, pyDCOP YAML, WCSP or ADOPT text"));
  }

  private static Optional<Format> byStart(String first, WordScanner words) throws IOException {
    if (first.endsWith(":")
        || first.startsWith("---")
        || first.equals("%YAML")
        || (words.hasNextOnLine() && words.nextInitial() == ':')) {
      return Optional.of(Format.YAML);
    }
    boolean keyword = AdoptReader.isKeyword(first);
    int numbers = 0;
    while (numbers < WCSP_HEADER_NUMBERS
        && (keyword ? words.hasNextOnLine() : words.hasNext())
        && Numbers.decimal(words.next("a word")) != null) {
      numbers++;
    }
    if (numbers == WCSP_HEADER_NUMBERS) {
      return Optional.of(Format.WCSP);
    }
    return keyword ? Optional.of(Format.ADOPT) : Optional.empty();
  }
}
