package adopting.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs bin/adopting against a {@code java} that prints its arguments and a pretend Maven. */
@DisabledOnOs(OS.WINDOWS)
class StartScriptTest {
  private static final String BUILD = "echo chatter; echo built >>builds; : >target/adopting.jar";

  @TempDir Path folder;
  private Path checkout;
  private Path script;
  private final Map<String, String> environment = new HashMap<>();

  private record Outcome(int exit, List<String> out, String err, long pid) {}

  @BeforeEach
  void layOutCheckout() throws IOException {
    checkout = Files.createDirectories(folder.toRealPath().resolve("my checkout"));
    Files.createDirectories(checkout.resolve("src/main"));
    Files.createDirectories(checkout.resolve("bin"));
    Files.createFile(checkout.resolve("pom.xml"));
    for (String file : List.of("bin/adopting", "bin/environment.sh")) {
      Files.copy(Path.of(file), checkout.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
    }
    script = checkout.resolve("bin/adopting");
    tool("java", "printf '%s\\n' $$ \"$@\"");
    tool("mvn", BUILD);
    environment.put("PATH", folder + ":" + System.getenv("PATH"));
  }

  @Test
  void buildsOnceAndKeepsTheBuildOffStandardOutput() throws Exception {
    Outcome first = run();
    Outcome second = run();

    assertThat(first.err()).contains("building");
    assertThat(first.out()).noneMatch(line -> line.matches("chatter|.*building .*"));
    assertThat(second.err()).isEmpty();
    assertThat(checkout.resolve("builds")).hasContent("built");
  }

  @Test
  void buildsAgainAfterAnEdit() throws Exception {
    run();
    Path source = Files.createFile(checkout.resolve("src/main/New.java"));
    Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(5)));

    assertThat(run().err()).contains("building");
  }

  @Test
  void neverRunsTheJarOfAFailedBuild() throws Exception {
    tool("mvn", ": >target/adopting.jar; echo disk full; exit 1");

    for (Outcome outcome : List.of(run(), run())) {
      assertThat(outcome.exit()).isEqualTo(1);
      assertThat(outcome.out()).isEmpty();
      assertThat(outcome.err()).contains("disk full", "the build failed");
    }
  }

  @Test
  void becomesJavaThroughALinkWithItsArgumentsIntact() throws Exception {
    script = Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/bin/adopting"));

    Outcome outcome = run("solve", "a b", "*", "");

    assertThat(outcome.out())
        .startsWith(Long.toString(outcome.pid()))
        .endsWith("-jar", checkout + "/target/adopting.jar", "solve", "a b", "*", "");
  }

  @Test
  void letsJavaOptsChooseTheCollector() throws Exception {
    assertThat(run().out()).contains("-XX:+UseParallelGC");

    environment.put("JAVA_OPTS", "-Xmx2g  -XX:+UseG1GC");

    assertThat(run().out())
        .containsSequence("-Xmx2g", "-XX:+UseG1GC", "-jar")
        .doesNotContain("-XX:+UseParallelGC");
  }

  @Test
  void sharesClassesOnlyWithTheJavaThatSavedThem() throws Exception {
    run();
    Path archive = Files.createFile(checkout.resolve("target/adopting.jsa"));
    Files.setLastModifiedTime(archive, FileTime.from(Instant.now().plusSeconds(5)));
    Path maker = checkout.resolve("target/adopting.jsa.made-by");

    Files.writeString(maker, folder.resolve("java") + "\n");
    assertThat(run().out()).contains("-XX:SharedArchiveFile=" + archive);
    Files.writeString(maker, folder.resolve("mvn") + "\n");
    assertThat(run().out()).noneMatch(line -> line.contains("SharedArchiveFile"));
  }

  @Test
  void namesAWrongJavaHome() throws Exception {
    environment.put("JAVA_HOME", "/no/such/jdk");

    assertThat(run().err()).contains("JAVA_HOME is /no/such/jdk");
  }

  private void tool(String name, String body) throws IOException {
    Path tool = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + body + "\n");
    Files.setPosixFilePermissions(tool, PosixFilePermissions.fromString("rwx------"));
  }

  private Outcome run(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(script.toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().clear();
    builder.environment().putAll(environment);
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Outcome(process.waitFor(), out.lines().toList(), err, process.pid());
  }
}
