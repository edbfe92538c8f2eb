package adopting.jade.fault;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.jade.HostAgent;
import adopting.jade.LauncherAgent;
import adopting.jade.testing.BootProcess;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Platforms whose DF grants short leases, or returns few results. */
@Tag("slow")
class DirectoryLimitsTest {
  private static final String HOST = HostAgent.class.getName();
  private static final String LAUNCHER = "launcher:" + LauncherAgent.class.getName();
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"3000", "none"})
  void entriesAreRenewedAndALostOneIsMadeAgain(String lease) {
    String agents =
        LAUNCHER + "(agents=2);h:" + HOST + ";watcher:" + DirectoryWatcher.class.getName();
    try (BootProcess platform = boot("-jade_domain_df_maxleasetime", lease, agents)) {
      platform.awaitOutput("all stayed listed").awaitOutput("listed again");
    }
  }

  @ParameterizedTest
  @CsvSource({"110, 100", "25, 10"})
  void allHostsAreFoundBeyondTheCap(int hosts, String cap) {
    String agents =
        IntStream.range(0, hosts)
                .mapToObj(i -> "h" + i + ":" + HOST)
                .collect(Collectors.joining(";"))
            + ";"
            + LAUNCHER
            + "(problem=examples/map.yaml,hosts="
            + hosts
            + ",wait=40,exit=true)";
    try (BootProcess platform = boot("-jade_domain_df_maxresult", cap, agents)) {
      assertThat(platform.awaitExit()).as("%s", platform.output()).isZero();
      assertThat(platform.output()).contains("OPTIMAL");
    }
  }

  private BootProcess boot(String setting, String value, String agents) {
    int port = BootProcess.freePort();
    List<String> arguments = BootProcess.loopback(folder, port, port);
    arguments.addAll(List.of(setting, value, "-agents", agents));
    return new BootProcess(folder, arguments);
  }
}
