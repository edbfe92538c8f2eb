package adopting.benchmark;

import adopting.format.Format;
import adopting.model.Assignment;
import adopting.model.Problem;
import adopting.model.Variable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A solver that gets a time limit, and answers with assignments. */
sealed interface Contestant {
  String name();

  /** A launcher of ours, with options for its Java. */
  record Ours(String name, Path launcher, String javaOptions) implements Contestant {
    Timed run(Path file, int seconds, int seed, Workbench bench)
        throws IOException, InterruptedException {
      List<String> command =
          new ArrayList<>(List.of(launcher.toString(), "solve", file.toString(), "--json"));
      command.addAll(List.of("--timeout", Integer.toString(seconds)));
      command.addAll(List.of("--seed", Integer.toString(seed)));
      Map<String, String> environment = Map.of("JAVA_OPTS", Workbench.HEAP + " " + javaOptions);
      return Timed.run(command, environment, Workbench.GRACE.plusSeconds(seconds), bench.folder());
    }

    static List<Assignment> assignments(Solved result, Problem problem) {
      if (Double.isNaN(result.cost())) {
        return List.of();
      }
      int[] positions = problem.variables().stream().mapToInt(v -> position(v, result)).toArray();
      return List.of(Assignment.ofPositions(problem.variables(), positions));
    }

    private static int position(Variable<?> variable, Solved result) {
      String pointer = "/assignment/" + variable.name().replace("~", "~0").replace("/", "~1");
      List<String> values = variable.values().stream().map(String::valueOf).toList();
      return values.indexOf(result.fields().getOrDefault(pointer, ""));
    }
  }

  /**
   * Another solver. Its command line gets a file and the seconds as two more arguments. For each
   * answer it prints a line: {@code assignment}, then the position of each variable's value in its
   * domain, from 0 and in the file's order.
   */
  record Other(String name, String commandLine, Format format) implements Contestant {
    private static final String PREFIX = "assignment ";
    private static final Duration START_UP = Duration.ofSeconds(1);

    Timed run(Path file, int seconds, Workbench bench) throws IOException, InterruptedException {
      String script = "exec " + commandLine + " \"$@\"";
      return bench.run(
          List.of("sh", "-c", script, name, file.toString(), Integer.toString(seconds)),
          START_UP.plusSeconds(seconds));
    }

    static List<Assignment> assignments(Timed process, Problem problem) {
      String output = process.output();
      // A process that is killed may leave half a line.
      return output
          .substring(0, output.lastIndexOf('\n') + 1)
          .lines()
          .filter(line -> line.startsWith(PREFIX))
          .map(line -> line.substring(PREFIX.length()).strip().split("\\s+"))
          // A WCSP file may have added variables after the problem's own.
          .map(words -> Arrays.stream(words).limit(problem.variables().size()))
          .map(words -> words.mapToInt(Integer::parseInt).toArray())
          .map(positions -> Assignment.ofPositions(problem.variables(), positions))
          .toList();
    }
  }
}
