package adopting.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The files and programs of release 1.0.0, and a way to run today's jar on them. */
final class Released {
  static final Path FOLDER = Path.of("src/test/resources/released").toAbsolutePath();
  static final String JAR = Path.of("target/adopting.jar").toAbsolutePath().toString();

  private Released() {}

  /** Runs {@code java} in a folder, requires exit code 0, and returns its standard output. */
  static List<String> java(Path folder, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(arguments);
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add(1, "-XX:TieredStopAtLevel=1");
    Path out = Files.createTempFile("released", ".out");
    Path err = Files.createTempFile("released", ".err");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      boolean ended = process.waitFor(2, TimeUnit.MINUTES);
      assertThat(ended && process.exitValue() == 0)
          .as("%s%n%s%s", command, Files.readString(out), Files.readString(err))
          .isTrue();
      return Files.readAllLines(out);
    } finally {
      process.destroyForcibly().waitFor();
      Files.delete(out);
      Files.delete(err);
    }
  }
}
