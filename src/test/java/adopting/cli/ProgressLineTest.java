package adopting.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import adopting.Progress;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
  @Test
  void drawsOneLineOnATerminalAndWipesIt() {
    String line = "2.5 s  bound 90  best 120  gap 25.00%  12,345 messages";
    assertThat(shown(true)).isEqualTo("\r" + line + "\r\r" + " ".repeat(line.length()) + "\r");
  }

  @Test
  void drawsNothingWhenPiped() {
    assertThat(shown(false)).isEmpty();
  }

  private static String shown(boolean interactive) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintStream err = new PrintStream(bytes, true, UTF_8);
    Terminal terminal =
        new Terminal(InputStream.nullInputStream(), err, err, () -> interactive, () -> false);
    try (ProgressLine line = new ProgressLine(terminal)) {
      line.show(new Progress(Duration.ofMillis(2500), number(90), number(120), 12_345));
    }
    return bytes.toString(UTF_8);
  }

  private static Optional<BigDecimal> number(int value) {
    return Optional.of(BigDecimal.valueOf(value));
  }
}
