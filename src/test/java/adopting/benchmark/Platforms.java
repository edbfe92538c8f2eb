package adopting.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import adopting.jade.testing.BootProcess;
import jade.core.Agent;
import java.io.File;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Platforms that {@code jade.Boot} starts from the packaged jar, on loopback. */
record Platforms(Workbench bench) {
  private static final Duration LIMIT = Duration.ofMinutes(3);
  private static final String JAR = Workbench.HOME.resolve("target/adopting.jar").toString();

  /** Ends its JVM as soon as it starts, without the seconds that an orderly shutdown takes. */
  public static final class Halt extends Agent {
    private static final long serialVersionUID = 1L;

    @Override
    protected void setup() {
      Runtime.getRuntime().halt(0);
    }
  }

  Timed bootAndHalt() throws IOException, InterruptedException {
    String here = Halt.class.getProtectionDomain().getCodeSource().getLocation().getPath();
    int port = BootProcess.freePort();
    List<String> jvm = List.of("-cp", JAR + File.pathSeparator + here);
    List<String> command =
        BootProcess.java(jvm, arguments(port, port, "halt:" + Halt.class.getName()));
    Timed bare = bench.run(command, LIMIT);
    if (bare.exit() != 0) {
      throw new IllegalStateException("JADE did not boot: " + command);
    }
    return bare;
  }

  /**
   * Solves with one host in each of so many processes. The last to start has the launcher too, so
   * that the solving time includes no wait for a process to boot.
   */
  Solved solve(Path file, int processes) throws IOException {
    Path result = bench.folder().resolve("result.json");
    Files.deleteIfExists(result);
    String launcher =
        ";launcher:adopting.jade.LauncherAgent(problem=%s,hosts=%d,timeout=120,output=%s,exit=true)"
            .formatted(encoded(file), processes, encoded(result));
    List<String> jvm = List.of(Workbench.HEAP, "-XX:+UseParallelGC", "-cp", JAR);
    int mainPort = BootProcess.freePort();
    List<BootProcess> started = new ArrayList<>();
    try {
      for (int host = 1; host <= processes; host++) {
        String agents =
            "h" + host + ":adopting.jade.HostAgent" + (host == processes ? launcher : "");
        int port = host == 1 ? mainPort : BootProcess.freePort();
        started.add(
            new BootProcess(
                BootProcess.java(jvm, arguments(mainPort, port, agents)), bench.folder()));
        started.get(host - 1).awaitOutput("is ready");
      }
      await().atMost(LIMIT).until(() -> Files.exists(result));
      return Solved.parse(Files.readString(result), new Timed(0, Double.NaN, 0, ""));
    } finally {
      started.forEach(BootProcess::close);
    }
  }

  private List<String> arguments(int mainPort, int port, String agents) {
    List<String> arguments = new ArrayList<>(List.of("jade.Boot"));
    arguments.addAll(BootProcess.loopback(bench.folder(), mainPort, port));
    if (port != mainPort) {
      arguments.add("-container");
    }
    arguments.addAll(List.of("-agents", agents));
    return arguments;
  }

  private static String encoded(Path file) {
    return URLEncoder.encode(file.toString(), UTF_8).replace("+", "%20");
  }
}
