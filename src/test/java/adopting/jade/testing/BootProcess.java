package adopting.jade.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import adopting.jade.HostAgent;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A {@code jade.Boot} in a JVM of its own, which listens on loopback only. */
public final class BootProcess implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";
  // Reading SharedPlatform's would boot that platform in this JVM.
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private final Process process;
  private final Path log;

  /** Runs {@code jade.Boot} with just these arguments, and keeps its output in {@code folder}. */
  public BootProcess(Path folder, List<String> arguments) {
    this(
        folder,
        System.getProperty("java.class.path"),
        Stream.concat(Stream.of("jade.Boot"), arguments.stream()).toList());
  }

  /** Runs {@code java} on another class path; the arguments name the program. */
  public BootProcess(Path folder, String classPath, List<String> arguments) {
    this(
        java(
            List.of("-Xmx512m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-cp", classPath),
            arguments),
        folder);
  }

  /** Runs a whole command line, such as {@link #java} makes. */
  public BootProcess(List<String> command, Path folder) {
    try {
      log = Files.createTempFile(folder, "boot", ".log");
      process =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A main container on {@code port}, once it is ready for others to join. */
  public static BootProcess main(Path folder, int port, String agents) {
    List<String> arguments = loopback(folder, port, port);
    arguments.addAll(List.of("-agents", agents));
    return new BootProcess(folder, arguments).awaitOutput("is ready");
  }

  /** A container with these agents, named {@code name}, which is still joining. */
  public static BootProcess container(Path folder, int mainPort, String name, String agents) {
    List<String> arguments = loopback(folder, mainPort, freePort());
    arguments.addAll(List.of("-container", "-container-name", name));
    arguments.addAll(List.of("-services", FaultInjector.class.getName(), "-agents", agents));
    return new BootProcess(folder, arguments);
  }

  /** A container with a host agent, both named {@code name}, which is still joining. */
  public static BootProcess host(Path folder, int mainPort, String name) {
    return container(folder, mainPort, name, name + ":" + HostAgent.class.getName());
  }

  /** The command line of this JVM's {@code java}. */
  public static List<String> java(List<String> options, List<String> arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return Stream.of(List.of(java), options, arguments).flatMap(List::stream).toList();
  }

  /** The arguments that keep a container on loopback. */
  public static List<String> loopback(Path folder, int mainPort, int port) {
    return new ArrayList<>(
        List.of(
            "-host",
            LOOPBACK,
            "-port",
            Integer.toString(mainPort),
            "-local-host",
            LOOPBACK,
            "-local-port",
            Integer.toString(port),
            "-jade_imtp_leap_JICP_JICPServer_acceptlocalhostonly",
            "true",
            "-detect-main",
            "false",
            "-no-display",
            "true",
            "-file-dir",
            folder + "/",
            "-nomtp"));
  }

  /** The arguments for the HTTP transport, in the place of {@code -nomtp}. */
  public static List<String> http(String address) {
    return List.of(
        "-mtps",
        "jade.mtp.http.MessageTransportProtocol(" + address + ")",
        "-jade_mtp_http_parser",
        "adopting.jade.HttpEnvelopeReader");
  }

  public static String httpAddress() {
    return "http://" + LOOPBACK + ":" + freePort() + "/acc";
  }

  public static int freePort() {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** All that it has printed, on either stream. */
  public String output() {
    try {
      return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public BootProcess awaitOutput(String text) {
    await()
        .atMost(PATIENCE)
        .pollInterval(Duration.ofMillis(20))
        .until(() -> !process.isAlive() || output().contains(text));
    assertThat(output()).contains(text);
    return this;
  }

  public int awaitExit() {
    await()
        .atMost(PATIENCE)
        .pollInterval(Duration.ofMillis(20))
        .untilAsserted(() -> assertThat(process.isAlive()).as("%s", output()).isFalse());
    return process.exitValue();
  }

  public boolean isAlive() {
    return process.isAlive();
  }

  public void freeze() {
    signal("STOP");
  }

  public void thaw() {
    signal("CONT");
  }

  /** Sends SIGKILL, and waits until it is gone. */
  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    kill();
  }

  private void signal(String name) {
    try {
      String command = "kill -" + name + " " + process.pid();
      assertThat(new ProcessBuilder("sh", "-c", command).start().onExit().join().exitValue())
          .isZero();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
