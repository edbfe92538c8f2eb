package adopting.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;

/** What a command line did when it was run in this JVM. */
record Invocation(int code, String out, String err) {
  static Invocation of(Object... words) {
    return withInput("", words);
  }

  static Invocation withInput(String input, Object... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8),
            () -> false,
            () -> false);
    int code =
        new Commands(terminal).run(Arrays.stream(words).map(Object::toString).toList()).number();
    return new Invocation(code, out.toString(UTF_8), err.toString(UTF_8));
  }
}
