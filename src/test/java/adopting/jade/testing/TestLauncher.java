package adopting.jade.testing;

import adopting.Options;
import adopting.engine.core.message.Envelope;
import adopting.jade.HostAgent;
import adopting.jade.compat.AgentTableLock;
import adopting.jade.launcher.job.Host;
import adopting.jade.launcher.job.HostPolicy;
import adopting.jade.launcher.job.JobManager;
import adopting.jade.launcher.job.JobSpec;
import adopting.jade.worker.HostSettings;
import adopting.jade.worker.LambdaRegistry;
import adopting.model.Problem;
import adopting.run.AgentRuntime;
import adopting.run.Driver;
import adopting.run.SolveResult;
import jade.core.Agent;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** A launcher's jobs on the shared platform, run on the test's own thread. */
public final class TestLauncher implements AutoCloseable {
  private final Agent agent = SharedPlatform.start(SharedPlatform.fresh("launcher"), new Agent());
  private final List<Agent> agents = new ArrayList<>(List.of(agent));
  private final JobManager jobs;

  /** A launcher that uses so many hosts from the DF, or for 0 its own container. */
  public TestLauncher(int hosts, Duration patience) {
    AgentTableLock.install(agent); // As a LauncherAgent does.
    LambdaRegistry lambdas = new LambdaRegistry();
    List<Host> own = new ArrayList<>();
    if (hosts == 0) {
      HostAgent host = new HostAgent();
      host.setArguments(new Object[] {new HostSettings(false, Duration.ZERO, lambdas)});
      agents.add(SharedPlatform.start(SharedPlatform.fresh("own-host"), host));
      own.add(new Host(host.getAID(), host.here().getName(), true));
    }
    HostPolicy policy =
        new HostPolicy(
            OptionalInt.of(hosts), hosts == 0, SharedPlatform.PATIENCE, patience, Duration.ZERO);
    jobs = new JobManager(agent, policy, own, lambdas);
  }

  public Agent agent() {
    return agent;
  }

  public AgentRuntime newRuntime(
      String conversation, Options options, Optional<Consumer<Envelope>> observer) {
    return jobs.open(new JobSpec(conversation, options, Map.of(), observer), List.of());
  }

  public SolveResult solve(Problem problem, Options options, String conversation) {
    try (AgentRuntime runtime = newRuntime(conversation, options, Optional.empty())) {
      return new Driver(runtime, options).solve(problem, () -> false);
    }
  }

  /** Solves, and runs {@code fault} as soon as the first message between nodes is reported. */
  public SolveResult solve(Problem problem, Options options, String conversation, Runnable fault) {
    AtomicBoolean injected = new AtomicBoolean();
    Consumer<Envelope> trigger =
        envelope -> {
          if (!injected.getAndSet(true)) {
            fault.run();
          }
        };
    try (AgentRuntime runtime = newRuntime(conversation, options, Optional.of(trigger))) {
      return new Driver(runtime, options).solve(problem, () -> false);
    }
  }

  /** Ends the launcher, once every solver has left the platform and the DF as it should. */
  @Override
  public void close() {
    try (PlatformQuery platform = new PlatformQuery()) {
      platform.awaitNoSolvers();
    } finally {
      SharedPlatform.end(agents);
    }
  }
}
