package adopting.format;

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

  /** How a format starts, after any comments with a {@code #}, and what to say of it. */
  private record Signature(String start, String advice) {}

  private static final List<Signature> SIGNATURES =
      List.of(
          new Signature(
              "[{\\[]\\s*\"?problem\"?\\s*:?\\s*[{\\[][^}\\]]*mustbe",
              "this is toulbar2's CFN format" + CONVERT.formatted("cfn")),
          new Signature(
              "(MARKOV|BAYES)[ \\t]*\\n\\s*\\d",
              "this is a graphical model in the UAI format" + CONVERT.formatted("uai")),
          new Signature(
              "(c\\b[^\\n]*+\\s*+)*+p\\s+wcnf\\s",
              "this is weighted MaxSAT in the DIMACS WCNF format" + CONVERT.formatted("wcnf")),
          new Signature(
              "(c\\b[^\\n]*+\\s*+)*+p\\s+cnf\\s",
              "this is SAT in the DIMACS CNF format" + CONVERT.formatted("cnf")),
          new Signature(
              "(c\\b[^\\n]*+\\s*+)*+p\\s+(edge|col)\\s",
              "this is a graph in the DIMACS format, which has no domains or costs" + READ),
          new Signature(
              "\\*\\s*#variable=",
              "this is a pseudo-Boolean problem in the OPB format" + CONVERT.formatted("opb")));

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
    return start.startsWith("{") || start.startsWith("[")
        ? json(text).map(text.at(1)::error)
        : Optional.empty();
  }

  /** JSON is YAML too, so a file that is laid out as pyDCOP's keeps its own error. */
  private static Optional<String> json(Text text) throws IOException {
    Set<String> keys = new LinkedHashSet<>();
    boolean namesDomains = false;
    try (JsonParser parser = new JsonFactory().createParser(text.open())) {
      do {
        if (parser.nextToken() == JsonToken.FIELD_NAME
            && parser.getParsingContext().getNestingDepth() == 1
            && keys.size() < HEAD) {
          keys.add(parser.currentName());
        }
        namesDomains |=
            parser.currentToken() == JsonToken.VALUE_STRING
                && parser.getParsingContext().getNestingDepth() == 3
                && "domain".equals(parser.currentName())
                && parser.getParsingContext().getParent().inObject();
      } while (!parser.getParsingContext().inRoot());
    } catch (JsonProcessingException notJson) {
      return Optional.empty();
    }
    if (keys.contains("domains") && (namesDomains || keys.contains("objective"))) {
      return Optional.empty();
    } else if (keys.containsAll(List.of("problem", "functions"))) {
      return Optional.of(SIGNATURES.get(0).advice());
    } else if (keys.containsAll(List.of("status", "assignment"))) {
      return Optional.of(
          "this is a result in JSON, not a problem; to cost it, run `adopting evaluate PROBLEM RESULT`");
    }
    return Optional.of(
        "this is JSON, but in no known layout of a problem, so it must be converted first" + READ);
  }
}
