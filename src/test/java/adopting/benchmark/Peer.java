package adopting.benchmark;

import adopting.format.Format;
import adopting.format.ProblemFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Another solver. Its command line gets a problem file as one more argument, and has proven an
 * optimum if it exits with 0 and its output holds one.
 *
 * @param optimum finds the optimum in the output, as its first group
 */
record Peer(String name, String commandLine, Format format, Pattern optimum) {
  /** The optimum is empty if none was proven within the limit. */
  record Attempt(OptionalDouble optimum, double seconds) {}

  /** From {@code NAME=COMMAND}: it reads XCSP, and prints the optimum last. */
  static Peer distributed(String text) {
    String[] parts = text.split("=", 2);
    if (parts.length < 2) {
      throw new IllegalArgumentException("--peer needs NAME=COMMAND, not " + text);
    }
    return new Peer(parts[0], parts[1], Format.XCSP, Pattern.compile("(-?[\\d.]+)\\s*\\z"));
  }

  static Peer toulbar2(String commandLine) {
    return new Peer("toulbar2", commandLine, Format.WCSP, Pattern.compile("Optimum: (\\d+)"));
  }

  List<Attempt> solveEach(List<Path> files, int seconds, Workbench bench)
      throws IOException, InterruptedException {
    List<Attempt> attempts = new ArrayList<>();
    for (Path file : files) {
      String own = bench.write(ProblemFiles.read(file), format).toString();
      List<String> command = List.of("sh", "-c", "exec " + commandLine + " \"$1\"", name, own);
      Timed process = bench.run(command, Duration.ofSeconds(seconds));
      Matcher found = optimum.matcher(process.output());
      attempts.add(
          process.exit() == 0 && found.find()
              ? new Attempt(
                  OptionalDouble.of(Double.parseDouble(found.group(1))), process.seconds())
              : new Attempt(OptionalDouble.empty(), seconds));
    }
    return attempts;
  }
}
