package adopting.cli;

import adopting.Progress;
import adopting.run.ReadableResult;
import java.time.Duration;

/** One live line on a terminal, and nothing where standard error is piped. */
final class ProgressLine implements AutoCloseable {
  private static final Duration INITIAL_DELAY = Duration.ofMillis(300);
  // A line that wrapped could not be drawn over.
  private static final int WIDTH = 79;

  private final Terminal terminal;
  private int drawn;

  ProgressLine(Terminal terminal) {
    this.terminal = terminal;
  }

  void show(Progress progress) {
    if (progress.elapsed().compareTo(INITIAL_DELAY) >= 0) {
      show(ReadableResult.of(progress));
    }
  }

  void show(String line) {
    if (terminal.interactive().getAsBoolean()) {
      draw(line.substring(0, Math.min(line.length(), WIDTH)));
    }
  }

  /** Wipes the line. */
  @Override
  public void close() {
    if (drawn > 0) {
      draw("");
    }
  }

  private void draw(String line) {
    terminal.err().print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())) + "\r");
    terminal.err().flush();
    drawn = line.length();
  }
}
