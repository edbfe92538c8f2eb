package adopting.cli;

import adopting.text.Printable;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.function.BooleanSupplier;

/**
 * A command's streams and interrupt flag. Both streams write UTF-8.
 *
 * @param out for results
 * @param err for errors, warnings and progress
 * @param interactive whether {@code err} is a terminal, so that a line may be redrawn
 * @param interrupted whether Ctrl-C was pressed; the command then has a few seconds to return
 */
record Terminal(
    InputStream in,
    PrintStream out,
    PrintStream err,
    BooleanSupplier interactive,
    BooleanSupplier interrupted) {
  /** Tells the user something on standard error, with control characters spelt out. */
  void warn(String message) {
    err.print("adopting: ");
    message.lines().forEach(line -> err.println(Printable.of(line)));
    err.flush();
  }
}
