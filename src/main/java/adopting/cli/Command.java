package adopting.cli;

import adopting.run.ExitCode;
import java.io.IOException;
import java.util.List;
import org.apache.commons.cli.Options;

/** One verb of the command line. {@link Commands} lists them, parses for them and gives help. */
interface Command {
  String name();

  /** What follows the name in the usage line, such as {@code FILE... [options]}. */
  String synopsis();

  /** One sentence on what it does. */
  String summary();

  /** Its options; {@code --help} is added for it. See {@link Arguments#option}. */
  Options options();

  /** Whole command lines for the help text. */
  List<String> examples();

  /**
   * Does the work. An {@link IllegalArgumentException} (an invalid problem is one) is shown as bad
   * usage with exit code 2, and any other exception as a failure with exit code 1.
   */
  ExitCode run(Arguments arguments, Terminal terminal) throws IOException;
}
