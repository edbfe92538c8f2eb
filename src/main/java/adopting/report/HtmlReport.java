package adopting.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import adopting.run.SolveResult;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.StringJoiner;

/** One page that needs no other file and no network, on any number of solves. */
public final class HtmlReport {
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/dist/d3.min.js";
  private static final List<String> SCRIPTS =
      List.of(
          D3,
          "widgets.js",
          "network.js",
          "graph.js",
          "tree.js",
          "history.js",
          "tables.js",
          "page.js");

  private final StringJoiner runs = new StringJoiner(",", "[", "]");

  /** Adds one solve, of which only the text is kept. */
  public void add(String file, SolveResult result) {
    // No "<" is left that could end the script element; JSON reads the escape as the same text.
    runs.add(new RunData(result).toJson(file).replace("<", "\\u003c"));
  }

  public void writeTo(Writer out) throws IOException {
    StringJoiner script = new StringJoiner("\n");
    for (String name : SCRIPTS) {
      script.add(resource(name));
    }
    // The user's text goes in last, so that nothing in it is taken for a placeholder.
    out.write(
        resource("page.html")
            .replace("{{style}}", resource("page.css"))
            .replace("{{hash}}", hash(script.toString()))
            .replace("{{script}}", script.toString())
            .replace("{{runs}}", runs.toString()));
  }

  /** With bare line feeds, as a browser has it when it checks the hash. */
  private static String resource(String name) throws IOException {
    try (InputStream in = HtmlReport.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new FileNotFoundException("the report needs " + name + " on the class path");
      }
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    }
  }

  /** Lets the page's content security policy allow this one script and no other. */
  private static String hash(String script) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8));
      return "sha256-" + Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java has SHA-256", e);
    }
  }
}
