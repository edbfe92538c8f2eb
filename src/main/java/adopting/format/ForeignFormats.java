package adopting.format;

import adopting.format.text.Compression;
import adopting.format.text.Text;
import adopting.model.InvalidProblemException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Names the format of a file that no reader took. It is asked only after a failure, so that it
 * never stands in the way of a file that can be read.
 */
final class ForeignFormats {
  private static final int HEAD = 1 << 13;
  private static final String READ =
      "; the formats that are read are pyDCOP's YAML, XCSP 2.1, WCSP and ADOPT text";
  private static final String CONVERT =
      ", which is not read; convert it to WCSP with `toulbar2 FILE.%s -z=1 -z=problem.wcsp`";

  /** How a format starts, after any comments with a {@code #}, its extension, and what to say. */
  private record Signature(String start, String extension, String advice) {
    static Signature ofToulbar2(String start, String extension, String format) {
      return new Signature(start, extension, "this is " + format + CONVERT.formatted(extension));
    }
  }

  private static final String DIMACS = "(c\\b[^\\n]*+\\s*+)*+p\\s+";

  private static final Signature CFN =
      Signature.ofToulbar2(
          "[{\\[]\\s*\"?problem\"?\\s*:?\\s*[{\\[][^}\\]]*mustbe", "cfn", "toulbar2's CFN format");

  private static final List<Signature> SIGNATURES =
      List.of(
          CFN,
          Signature.ofToulbar2(
              "(MARKOV|BAYES)[ \\t]*\\n\\s*\\d", "uai", "a graphical model in the UAI format"),
          Signature.ofToulbar2(
              DIMACS + "wcnf\\s", "wcnf", "weighted MaxSAT in the DIMACS WCNF format"),
          Signature.ofToulbar2(DIMACS + "cnf\\s", "cnf", "SAT in the DIMACS CNF format"),
          Signature.ofToulbar2(
              "\\*\\s*#variable=", "opb", "a pseudo-Boolean problem in the OPB format"),
          new Signature(
              DIMACS + "(edge|col)\\s",
              "col",
              "this is a graph in the DIMACS format, which has no domains or costs" + READ));

  private ForeignFormats() {}

  static Optional<InvalidProblemException> refusal(Text text) throws IOException {
    char[] head = new char[HEAD];
    int length = Math.max(0, new BufferedReader(text.open()).read(head));
    String start = new String(head, 0, length).replaceFirst("\\A(\\s*+#[^\\n]*+)*+\\s*+", "");
    for (Signature signature : SIGNATURES) {
      if (Pattern.compile(signature.start()).matcher(start).lookingAt()) {
        return Optional.of(text.at(1).error(signature.advice()));
      }
    }
    boolean bracketed = start.startsWith("{") || start.startsWith("[");
    Optional<String> advice = byExtension(text.name());
    return (advice.isEmpty() && bracketed ? json(text) : advice).map(text.at(1)::error);
  }

  /** For what the start does not tell: a UAI file on one line starts just as a WCSP file may. */
  private static Optional<String> byExtension(String fileName) {
    String name = Compression.withoutExtension(fileName.toLowerCase(Locale.ROOT));
    return SIGNATURES.stream()
        .filter(each -> name.endsWith("." + each.extension()))
        .map(Signature::advice)
        .findFirst();
  }

  /** JSON is YAML too, so a file that is laid out as pyDCOP's keeps its own error. */
  private static Optional<String> json(Text text) throws IOException {
    Set<String> keys = new LinkedHashSet<>();
    boolean namesDomains = false;
    boolean mapsDomains = false;
    try (JsonParser parser = new JsonFactory().createParser(text.open())) {
      do {
        if (parser.nextToken() == JsonToken.FIELD_NAME
            && parser.getParsingContext().getNestingDepth() == 1
            && keys.size() < HEAD) {
          keys.add(parser.currentName());
        }
        mapsDomains |=
            parser.currentToken() == JsonToken.START_OBJECT
                && parser.getParsingContext().getNestingDepth() == 2
                && "domains".equals(parser.currentName());
        namesDomains |=
            parser.currentToken() == JsonToken.VALUE_STRING
                && parser.getParsingContext().getNestingDepth() == 3
                && "domain".equals(parser.currentName())
                && parser.getParsingContext().getParent().inObject();
      } while (!parser.getParsingContext().inRoot());
    } catch (JsonProcessingException notJson) {
      return Optional.empty();
    }
    if (mapsDomains && (namesDomains || keys.contains("objective"))) {
      return Optional.empty();
    } else if (keys.containsAll(List.of("problem", "functions"))) {
      return Optional.of(CFN.advice());
    } else if (keys.containsAll(List.of("status", "assignment"))) {
      return Optional.of(
          "this is a result in JSON, not a problem; to cost it, run `adopting evaluate PROBLEM RESULT`");
    }
    return Optional.of(
        "this is JSON, but in no known layout of a problem, so it must be converted first" + READ);
  }
}
