package adopting.format;

import adopting.format.text.Compression;
import adopting.format.text.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The kinds of problem file. */
public enum Format {
  /** The text format of the original ADOPT implementation. */
  ADOPT("adopt"),
  /** The weighted CSP format of toulbar2. */
  WCSP("wcsp"),
  /** XCSP 2.1 as FRODO writes it, with tables, predicates, functions and two globals. */
  XCSP("xcsp", "xml", "frodo"),
  /** pyDCOP's YAML, the easiest to write by hand. */
  YAML("yaml", "yml", "pydcop");

  private final String names;

  Format(String... names) {
    this.names = String.join(" ", names);
  }

  /**
   * The format with this name or extension, in any case.
   *
   * @throws IllegalArgumentException if there is none; the message lists the names
   */
  public static Format named(String name) {
    List<String> known = List.of("adopt", "wcsp", "xcsp", "yaml");
    return find(name)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the formats are adopt, wcsp, xcsp and yaml: "
                        + Names.unknown("format", name, known)));
  }

  /**
   * The format that a file name's extension suggests, before any {@code .gz}, {@code .bz2} or
   * {@code .xz}.
   */
  public static Optional<Format> ofFileName(String fileName) {
    String unzipped = Compression.withoutExtension(fileName.toLowerCase(Locale.ROOT));
    int dot = unzipped.lastIndexOf('.');
    return dot < 0 ? Optional.empty() : find(unzipped.substring(dot + 1));
  }

  private static Optional<Format> find(String name) {
    String wanted = name.toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(format -> Arrays.asList(format.names.split(" ", -1)).contains(wanted))
        .findFirst();
  }
}
