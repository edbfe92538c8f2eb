package adopting.jade.testing;

import adopting.Options;
import adopting.engine.core.message.Envelope;
import adopting.jade.HostAgent;
import adopting.jade.host.HostSettings;
import adopting.jade.host.Locker;
import adopting.jade.session.Host;
import adopting.jade.session.HostPolicy;
import adopting.jade.session.Sessions;
import adopting.jade.session.TeamSpec;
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

/** A launcher's sessions on the shared platform, with the job's thread in the test's hands. */
public final class TestLauncher implements AutoCloseable {
  private final Agent agent = SharedPlatform.start(SharedPlatform.fresh("launcher"), new Agent());
  private final List<Agent> agents = new ArrayList<>(List.of(agent));
  private final Sessions sessions;

  /** A launcher that uses so many hosts from the DF, or for 0 its own container. */
  public TestLauncher(int hosts, Duration patience) {
    Locker locker = new Locker();
    List<Host> own = new ArrayList<>();
    if (hosts == 0) {
      HostAgent host = new HostAgent();
      host.setArguments(new Object[] {new HostSettings(false, Duration.ZERO, locker)});
      agents.add(SharedPlatform.start(SharedPlatform.fresh("own-host"), host));
      own.add(new Host(host.getAID(), host.here().getName(), true));
    }
    HostPolicy policy =
        new HostPolicy(OptionalInt.of(hosts), hosts == 0, SharedPlatform.PATIENCE, patience);
    sessions = new Sessions(agent, policy, own, locker);
  }

  public Agent agent() {
    return agent;
  }

  public AgentRuntime team(
      String conversation, Options options, Optional<Consumer<Envelope>> observer) {
    return sessions.open(new TeamSpec(conversation, options, Map.of(), observer));
  }

  public SolveResult solve(Problem problem, Options options, String conversation) {
    try (AgentRuntime team = team(conversation, options, Optional.empty())) {
      return new Driver(team, options).solve(problem, () -> false);
    }
  }

  /** Solves, and runs {@code fault} as soon as the first message between nodes is reported. */
  public SolveResult solve(Problem problem, Options options, String conversation, Runnable fault) {
    AtomicBoolean struck = new AtomicBoolean();
    Consumer<Envelope> trigger =
        envelope -> {
          if (!struck.getAndSet(true)) {
            fault.run();
          }
        };
    try (AgentRuntime team = team(conversation, options, Optional.of(trigger))) {
      return new Driver(team, options).solve(problem, () -> false);
    }
  }

  /** Ends the launcher, once every solver has left the platform and the DF as it should. */
  @Override
  public void close() {
    try (Census census = new Census()) {
      census.awaitNoSolvers();
    } finally {
      SharedPlatform.end(agents);
    }
  }
}
