package adopting.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import adopting.jade.compat.platform.EmbeddedPlatform;
import adopting.run.ExitCode;
import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** The {@code adopting} process: its streams, its logging, Ctrl-C and its exit code. */
public final class Main {
  /** How long a command may take to finish after Ctrl-C. */
  private static final int GRACE_SECONDS = 3;

  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean interrupted;
  private volatile ExitCode code = ExitCode.STOPPED_EARLY;

  private Main() {}

  /** Runs one command and ends the JVM. */
  public static void main(String[] args) {
    new Main().run(List.of(args));
  }

  private void run(List<String> words) {
    PrintStream out = utf8(FileDescriptor.out);
    PrintStream err = utf8(FileDescriptor.err);
    // Standard output is for results alone, whatever JADE or a library prints.
    System.setOut(err);
    System.setErr(err);
    Logging.install();
    System.setProperty(EmbeddedPlatform.SOLE_USER, "true");
    Runtime.getRuntime().addShutdownHook(new Thread(this::onInterrupt, "adopting-interrupt"));
    Terminal terminal =
        new Terminal(System.in, out, err, Main::isStderrTerminal, () -> interrupted);
    code = new Commands(terminal).run(words);
    out.flush();
    err.flush();
    EmbeddedPlatform.shared().stopListening();
    finished.countDown();
    System.exit(code.number());
  }

  // On a signal the JVM would exit with the signal's own code, before the result was printed.
  private void onInterrupt() {
    if (finished.getCount() == 0) {
      return;
    }
    interrupted = true;
    try {
      if (!finished.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
        System.err.println("adopting: interrupted");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Runtime.getRuntime().halt(code.number());
  }

  private static PrintStream utf8(FileDescriptor descriptor) {
    return new PrintStream(new BufferedOutputStream(new FileOutputStream(descriptor)), true, UTF_8);
  }

  private static boolean isStderrTerminal() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      // System.console() tests only standard input and output, so it is the fallback.
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return hasConsole();
    }
  }

  @SuppressWarnings("SystemConsoleNull") // From Java 22 a console may be a pipe.
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null
          && (Runtime.version().feature() < 22
              || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }
}
