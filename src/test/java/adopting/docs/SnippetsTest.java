package adopting.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The Java in the README and the manual compiles, runs and prints what the page says. */
class SnippetsTest {
  private static final Pattern TYPE = Pattern.compile("(?m)^(?:public )?(?:final )?class (\\w+)");
  private static final String IMPORTS =
      Stream.of(
              "adopting",
              "adopting.model",
              "adopting.format",
              "adopting.jade",
              "java.math",
              "java.nio.file",
              "java.time",
              "java.util")
          .map(name -> "import " + name + ".*;")
          .collect(joining());

  @TempDir Path folder;

  static List<Snippet> snippets() throws IOException {
    List<Snippet> snippets = new ArrayList<>();
    try (Stream<Path> top = Files.list(Path.of(""));
        Stream<Path> manual = Files.list(Path.of("docs"))) {
      for (Path page : Stream.concat(top, manual).sorted().toList()) {
        if (page.toString().endsWith(".md")) {
          snippets.addAll(Snippet.in(page));
        }
      }
    }
    return snippets;
  }

  @ParameterizedTest
  @MethodSource("snippets")
  @Timeout(120)
  void works(Snippet snippet) throws Exception {
    if (snippet.marker().startsWith("excerpt ")) {
      Path source = Path.of(snippet.marker().substring("excerpt ".length()));
      assertThat(essence(Files.readAllLines(source))).containsSubsequence(essence(snippet.code()));
      return;
    }
    assertThat(snippet.marker()).isIn("", "compile");
    String type = compile(snippet);
    if (snippet.marker().isEmpty()) {
      List<String> printed = essence(run(type).lines().toList());
      if (!snippet.output().isEmpty()) {
        assertThat(printed).containsSubsequence(essence(snippet.output()));
      }
    }
  }

  private static List<String> essence(List<String> lines) {
    return lines.stream()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.equals("// ..."))
        .toList();
  }

  private String compile(Snippet snippet) throws IOException {
    StringBuilder imports = new StringBuilder(IMPORTS);
    StringBuilder body = new StringBuilder();
    snippet
        .code()
        .forEach(line -> (line.startsWith("import ") ? imports : body).append(line + "\n"));
    Matcher declared = TYPE.matcher(body);
    boolean whole = declared.find();
    String type = whole ? declared.group(1) : "Statements";
    String frame =
        "class Statements { public static void main(String[] args) throws Exception {%s}}";
    Path source = folder.resolve(type + ".java");
    Files.writeString(source, imports + (whole ? body.toString() : frame.replace("%s", body)));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    String[] arguments = {
      "-proc:none", "-encoding", "UTF-8", "-cp", System.getProperty("java.class.path"), source + ""
    };
    int code = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments);
    assertThat(code).as("%s: %s", snippet, errors.toString(UTF_8)).isZero();
    return type;
  }

  private String run(String type) throws IOException, ReflectiveOperationException {
    PrintStream original = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    URL[] path = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
      System.setOut(new PrintStream(printed, true, UTF_8));
      Method main = loader.loadClass(type).getMethod("main", String[].class);
      main.setAccessible(true);
      main.invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(original);
    }
    return printed.toString(UTF_8);
  }
}
