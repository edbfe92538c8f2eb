package adopting.jade.compat;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.jade.HostAgent;
import adopting.jade.LauncherAgent;
import adopting.jade.testing.BootProcess;
import adopting.jade.testing.PlatformQuery;
import adopting.jade.testing.SharedPlatform;
import adopting.jade.transport.protocol.Directory;
import jade.core.AID;
import jade.core.Agent;
import jade.core.AgentContainer;
import jade.core.MainContainerImpl;
import jade.domain.FIPAAgentManagement.AMSAgentDescription;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each case has a JVM of its own, whose table of agents no other test has locked or will use. */
class AgentTableLockTest {
  private static final int THREADS = 4;
  private static final int ROUNDS = 800;
  private static final int AGENTS = 200;

  @ParameterizedTest
  @ValueSource(classes = {HostAgent.class, LauncherAgent.class})
  void theAmsKnowsExactlyTheLivingAfterManyComeAndGoTogether(Class<?> ours, @TempDir Path folder) {
    List<String> arguments = List.of(AgentTableLockTest.class.getName(), ours.getName());
    try (BootProcess platform =
        new BootProcess(folder, System.getProperty("java.class.path"), arguments)) {
      assertThat(platform.awaitExit()).as("%s", platform.output()).isZero();
    }
  }

  /** Starts the agent of the class that is named, and exits with 0 if the table stays sound. */
  public static void main(String[] arguments) {
    try {
      Agent ours =
          Class.forName(arguments[0]).asSubclass(Agent.class).getConstructor().newInstance();
      SharedPlatform.start("ours", ours);
      PlatformQuery platform = new PlatformQuery();
      platform.awaitListed(ours instanceof HostAgent ? Directory.HOST : Directory.LAUNCHER, "ours");
      List<String> before = platform.agents();
      churn(mainContainerOf(ours));
      assertThat(platform.agents()).containsExactlyInAnyOrderElementsOf(before);
    } catch (Exception | AssertionError e) {
      e.printStackTrace();
      Runtime.getRuntime().halt(1);
    }
    Runtime.getRuntime().halt(0);
  }

  /**
   * Registering writes the table as a birth does. It starts no thread, so that writes collide
   * within seconds and not within thousands of solves.
   */
  private static void churn(MainContainerImpl main) throws Exception {
    List<Callable<Void>> writers = new ArrayList<>();
    for (int thread = 0; thread < THREADS; thread++) {
      String prefix = "visitor-" + thread + "-";
      writers.add(() -> comeAndGo(main, prefix));
    }
    for (Future<Void> writer : Executors.newFixedThreadPool(THREADS).invokeAll(writers)) {
      writer.get();
    }
  }

  private static Void comeAndGo(MainContainerImpl main, String prefix) throws Exception {
    List<AMSAgentDescription> agents = new ArrayList<>();
    for (int i = 0; i < AGENTS; i++) {
      AMSAgentDescription agent = new AMSAgentDescription();
      agent.setName(new AID(prefix + i + "@elsewhere", AID.ISGUID));
      agents.add(agent);
    }
    for (int round = 0; round < ROUNDS; round++) {
      for (AMSAgentDescription agent : agents) {
        main.amsRegister(agent);
      }
      assertThat(new HashSet<>(Arrays.asList(main.agentNames())))
          .doesNotContainNull()
          .matches(names -> agents.stream().allMatch(agent -> names.contains(agent.getName())));
      for (AMSAgentDescription agent : agents) {
        main.amsDeregister(agent);
      }
    }
    return null;
  }

  private static MainContainerImpl mainContainerOf(Agent agent)
      throws ReflectiveOperationException {
    Field toolkit = Agent.class.getDeclaredField("myToolkit");
    toolkit.setAccessible(true);
    return (MainContainerImpl) ((AgentContainer) toolkit.get(agent)).getMain();
  }
}
