package adopting.cli;

import adopting.run.ExitCode;
import java.io.IOException;
import java.util.List;
import org.apache.commons.cli.Option;

/** One verb of the command line. {@link Commands} lists them, parses for them and gives help. */
interface Command {
  /**
   * What the help text says of a command.
   *
   * @param synopsis what follows the name in the usage line, such as {@code FILE... [options]}
   * @param summary one sentence on what it does
   * @param examples whole command lines
   */
  record Usage(String name, String synopsis, String summary, List<String> examples) {}

  Usage usage();

  /** Its options; {@code --help} is added for it. See {@link Arguments#option}. */
  List<Option> options();

  /**
   * Does the work. An {@link IllegalArgumentException} (an invalid problem is one) is shown as bad
   * usage with exit code 2, and any other exception as a failure with exit code 1.
   */
  ExitCode run(Arguments arguments, Terminal terminal) throws IOException;
}
