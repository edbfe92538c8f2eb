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
    out.println();
    out.println("Examples:");
    usages.forEach(usage -> out.println("  " + usage.examples().get(0)));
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
    int width = 0;
    for (Option option : command.options().getOptions()) {
      width = Math.max(width, usage(option).length() + 2);
    }
    for (Option option : command.options().getOptions()) {
      row(usage(option), width, option.getDescription(), out);
    }
    out.println();
    out.println("Examples:");
    command.usage().examples().forEach(example -> out.println("  " + example));
  }

  private static String usage(Option option) {
    return (option.getOpt() == null ? "" : "-" + option.getOpt() + ", ")
        + "--"
        + option.getLongOpt()
        + (option.hasArg() ? " " + option.getArgName() : "");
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
