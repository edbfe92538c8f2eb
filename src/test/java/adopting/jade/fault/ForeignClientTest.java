package adopting.jade.fault;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.jade.LauncherAgent;
import adopting.jade.testing.BootProcess;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The solve of a client on another platform, which speaks HTTP on loopback. */
@Tag("slow")
class ForeignClientTest {
  private final String address = BootProcess.httpAddress();
  @TempDir Path folder;

  @Test
  void goesOnWhileItLivesAndEndsWhenItsPlatformIsKilled() {
    try (BootProcess launcher = launcher(10);
        BootProcess client = client("")) {
      launcher.awaitOutput("searching for 20 s");
      client.kill();
      launcher.awaitOutput("stopped");
    }
  }

  @Test
  void endsWhenItsAgentDies() {
    try (BootProcess launcher = launcher(10);
        BootProcess client = client(",dies")) {
      launcher.awaitOutput("stopped");
      assertThat(client.isAlive()).isTrue();
    }
  }

  @Test
  void endsWithItsBestWhenItsPlatformStaysSilent() {
    try (BootProcess launcher = launcher(1);
        BootProcess client = client("")) {
      client.freeze();
      launcher.awaitOutput("stopped");
      client.thaw();
      client.awaitOutput("FEASIBLE");
    }
  }

  private BootProcess launcher(int patience) {
    String agents =
        "launcher:%s(agents=2,table-limit=100,patience=%s);counter:%s"
            .formatted(LauncherAgent.class.getName(), patience, SolverCounter.class.getName());
    return boot("here", address, agents).awaitOutput("is ready");
  }

  private BootProcess client(String more) {
    String agents =
        "client:%s(launcher@here,%s%s)".formatted(ForeignClient.class.getName(), address, more);
    return boot("elsewhere", BootProcess.httpAddress(), agents).awaitOutput("accepted");
  }

  private BootProcess boot(String name, String own, String agents) {
    int port = BootProcess.freePort();
    List<String> arguments = BootProcess.loopback(folder, port, port);
    arguments.remove("-nomtp");
    arguments.addAll(BootProcess.http(own));
    arguments.addAll(List.of("-platform-id", name, "-agents", agents));
    return new BootProcess(folder, arguments);
  }
}
