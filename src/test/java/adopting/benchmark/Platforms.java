package adopting.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import jade.core.Agent;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Platforms that {@code jade.Boot} starts from the packaged jar, on loopback. */
record Platforms(Workbench bench) {
  private static final Duration LIMIT = Duration.ofMinutes(3);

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
    List<String> command = boot(here, freePort(), "-agents", "halt:" + Halt.class.getName());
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
  Solved solve(Path file, int processes) throws IOException, InterruptedException {
    int port = freePort();
    Path result = bench.folder().resolve("result.json");
    Files.deleteIfExists(result);
    String problem = URLEncoder.encode(file.toString(), UTF_8).replace("+", "%20");
    String launcher =
        ";launcher:adopting.jade.LauncherAgent(problem=%s,hosts=%d,timeout=120,output=%s,exit=true)"
            .formatted(problem, processes, result.getFileName());
    List<Process> started = new ArrayList<>();
    try {
      for (int host = 1; host <= processes; host++) {
        String agents =
            "h" + host + ":adopting.jade.HostAgent" + (host == processes ? launcher : "");
        Path log = Files.createTempFile(bench.folder(), "container", ".log");
        started.add(start(host == 1 ? boot("", port, "-agents", agents) : join(port, agents), log));
        await().atMost(LIMIT).until(() -> Files.readString(log).contains(" is ready."));
      }
      await().atMost(LIMIT).until(() -> Files.exists(result));
      return Solved.parse(Files.readString(result), new Timed(0, Double.NaN, 0, ""));
    } finally {
      for (Process process : started) {
        Timed.end(process);
      }
    }
  }

  private Process start(List<String> command, Path log) throws IOException {
    return new ProcessBuilder(command)
        .directory(bench.folder().toFile())
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .start();
  }

  private static List<String> join(int mainPort, String agents) throws IOException {
    String port = Integer.toString(mainPort);
    return boot(
        "", freePort(), "-container", "-host", "127.0.0.1", "-port", port, "-agents", agents);
  }

  private static List<String> boot(String moreClasses, int port, String... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String jar = Workbench.HOME.resolve("target/adopting.jar").toString();
    List<String> command = new ArrayList<>(List.of(java, Workbench.HEAP, "-XX:+UseParallelGC"));
    command.addAll(List.of("-cp", jar + File.pathSeparator + moreClasses, "jade.Boot", "-nomtp"));
    command.addAll(List.of("-local-host", "127.0.0.1", "-local-port", Integer.toString(port)));
    command.addAll(List.of("-detect-main", "false"));
    command.addAll(List.of("-jade_imtp_leap_JICP_JICPServer_acceptlocalhostonly", "true"));
    command.addAll(List.of(arguments));
    return command;
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }
}
