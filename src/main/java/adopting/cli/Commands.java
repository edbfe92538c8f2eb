package adopting.cli;

import adopting.run.ExitCode;
import adopting.run.RunFailure;
import adopting.text.Typos;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Finds the command that a line names, runs it, and turns its exceptions into messages. */
final class Commands {
  static final String UNWRITABLE = "standard output could not be written";

  private final List<Command> commands =
      List.of(
          new SolveCommand(),
          new EvaluateCommand(),
          new ConvertCommand(),
          new GenerateCommand(),
          new BenchCommand());
  private final Terminal terminal;

  Commands(Terminal terminal) {
    this.terminal = terminal;
  }

  ExitCode run(List<String> words) {
    ExitCode code = attempt(words);
    if (code != ExitCode.FAILED && terminal.out().checkError()) {
      terminal.warn(UNWRITABLE);
      return ExitCode.FAILED;
    }
    return code;
  }

  private ExitCode attempt(List<String> words) {
    try {
      return dispatch(words);
    } catch (IllegalArgumentException | IOException | UncheckedIOException e) {
      terminal.warn(Objects.requireNonNullElse(e.getMessage(), e.toString()));
      return e instanceof IllegalArgumentException ? ExitCode.INVALID : ExitCode.FAILED;
    } catch (RuntimeException | Error e) {
      terminal.warn(RunFailure.describe(e));
      return ExitCode.FAILED;
    }
  }

  private ExitCode dispatch(List<String> words) throws IOException {
    if (words.isEmpty()) {
      Help.overview(commands, terminal.err());
      return ExitCode.INVALID;
    }
    String first = words.get(0);
    List<String> rest = words.subList(1, words.size());
    if (first.equals("--version")) {
      String version = Commands.class.getPackage().getImplementationVersion();
      terminal.out().println("adopting " + Objects.requireNonNullElse(version, "(unpackaged)"));
    } else if (!first.equals("help") && !asksForHelp(List.of(first))) {
      return invoke(find(first), rest);
    } else if (rest.isEmpty()) {
      Help.overview(commands, terminal.out());
    } else {
      Help.command(find(rest.get(0)), terminal.out());
    }
    return ExitCode.DONE;
  }

  private ExitCode invoke(Command command, List<String> words) throws IOException {
    if (asksForHelp(words)) {
      Help.command(command, terminal.out());
      return ExitCode.DONE;
    }
    return command.run(Arguments.parse(command.options(), words), terminal);
  }

  private static boolean asksForHelp(List<String> words) {
    List<String> options = words.contains("--") ? words.subList(0, words.indexOf("--")) : words;
    return options.contains("--help") || options.contains("-h");
  }

  private Command find(String name) {
    List<String> known = new ArrayList<>();
    for (Command command : commands) {
      if (command.usage().name().equals(name)) {
        return command;
      }
      known.add(command.usage().name());
    }
    known.addAll(List.of("--help", "--version"));
    boolean isPath = name.contains(".") || name.contains("/");
    throw new IllegalArgumentException(
        isPath
            ? "unknown command `" + name + "`; to solve a file, run: adopting solve " + name
            : Typos.unknown("command", name, known));
  }
}
