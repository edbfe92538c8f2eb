package adopting.cli;

import java.io.PrintStream;
import java.util.List;
import org.apache.commons.cli.Option;

/** The text of {@code --help}. */
final class Help {
  private static final int WIDTH = 100;

  private Help() {}

  static void overview(List<Command> commands, PrintStream out) {
    out.println(
        "Agents that each know only their own constraints find a provably best assignment.");
    out.println();
    out.println("Usage: adopting COMMAND [options]");
    out.println("       adopting COMMAND --help");
    out.println("       adopting --version");
    out.println();
    out.println("Commands:");
    List<Command.Usage> usages = commands.stream().map(Command::usage).toList();
    usages.forEach(usage -> row(usage.name(), 10, usage.summary(), out));
    examples(usages.stream().map(usage -> usage.examples().get(0)).toList(), out);
    out.println();
    out.println("Exit codes: 0 done or proven, 3 stopped early, 2 bad file or usage, 1 failed.");
    // Most people want `solve`, so its help follows at once.
    out.println();
    command(commands.get(0), out);
  }

  static void command(Command command, PrintStream out) {
    out.println("Usage: adopting " + command.usage().name() + " " + command.usage().synopsis());
    out.println(command.usage().summary());
    out.println();
    out.println("Options:");
    List<Option> options = command.options();
    int width = options.stream().mapToInt(option -> usage(option).length() + 2).max().orElse(0);
    options.forEach(option -> row(usage(option), width, option.getDescription(), out));
    examples(command.usage().examples(), out);
  }

  private static void examples(List<String> lines, PrintStream out) {
    out.println();
    out.println("Examples:");
    lines.forEach(example -> out.println("  " + example));
  }

  private static String usage(Option option) {
    return "--" + option.getLongOpt() + (option.hasArg() ? " " + option.getArgName() : "");
  }

  private static void row(String term, int width, String description, PrintStream out) {
    String lead = "  " + term + " ".repeat(Math.max(1, width - term.length()));
    String rest = description;
    while (lead.length() + rest.length() > WIDTH) {
      int end = rest.lastIndexOf(' ', WIDTH - lead.length());
      if (end < 0) {
        break;
      }
      out.println(lead + rest.substring(0, end));
      rest = rest.substring(end + 1);
      lead = " ".repeat(lead.length());
    }
    out.println(lead + rest);
  }
}
