package adopting.jade.testing;

import static org.awaitility.Awaitility.await;

import adopting.jade.LauncherAgent;
import jade.core.Agent;
import jade.core.ContainerID;
import jade.core.ProfileImpl;
import jade.wrapper.AgentContainer;
import jade.wrapper.ControllerException;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** The one platform of a test JVM, on loopback: JADE cannot be relied on to start twice. */
public final class SharedPlatform {
  /** How long a test waits for what should take a moment. */
  public static final Duration PATIENCE = Duration.ofSeconds(90);

  private static final AtomicInteger NAMES = new AtomicInteger();

  /** Boots on first use, which a test that wants only the patience never makes. */
  private static final class Booted {
    static final AgentContainer MAIN = boot();
  }

  private SharedPlatform() {}

  /** The port at which containers in other processes join. */
  public static int port() {
    Agent probe = start(fresh("probe"), new Agent());
    int port = Integer.parseInt(((ContainerID) probe.here()).getPort());
    probe.waitUntilStarted();
    end(List.of(probe));
    return port;
  }

  /** A local name that no other test uses. */
  public static String fresh(String stem) {
    return stem + "-" + NAMES.incrementAndGet();
  }

  /** Starts {@code agent}, and returns it once it has its name. */
  public static <A extends Agent> A start(String name, A agent) {
    try {
      Booted.MAIN.acceptNewAgent(name, agent).start();
      return agent;
    } catch (ControllerException e) {
      throw new IllegalStateException(e);
    }
  }

  public static Agent launcher(String... arguments) {
    Agent launcher = new LauncherAgent();
    launcher.setArguments(arguments);
    return start(fresh("launcher"), launcher);
  }

  /** Ends agents, and waits until they are gone. */
  public static void end(Collection<? extends Agent> agents) {
    agents.forEach(Agent::doDelete);
    await()
        .atMost(PATIENCE)
        .pollInterval(Duration.ofMillis(5))
        .until(() -> agents.stream().noneMatch(SharedPlatform::lives));
  }

  private static boolean lives(Agent agent) {
    try {
      return Booted.MAIN.getAgent(agent.getLocalName()) != null;
    } catch (ControllerException e) {
      return false;
    }
  }

  private static AgentContainer boot() {
    ProfileImpl profile = new ProfileImpl("127.0.0.1", 0, "tests");
    profile.setParameter("local-host", "127.0.0.1");
    profile.setParameter("local-port", "0");
    profile.setParameter("jade_imtp_leap_JICP_JICPServer_acceptlocalhostonly", "true");
    profile.setParameter("detect-main", "false");
    profile.setParameter("file-dir", "target/");
    profile.setParameter(
        "services", MessageRecorder.class.getName() + ";" + FaultInjector.class.getName());
    profile.setSpecifiers("mtps", new jade.util.leap.ArrayList());
    return jade.core.Runtime.instance().createMainContainer(profile);
  }
}
