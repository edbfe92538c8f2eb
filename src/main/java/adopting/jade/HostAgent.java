package adopting.jade;

import adopting.jade.compat.AgentTableLock;
import adopting.jade.transport.protocol.DfRegistration;
import adopting.jade.transport.protocol.Directory;
import adopting.jade.worker.HostBehaviour;
import adopting.jade.worker.HostSettings;
import adopting.jade.worker.LambdaRegistry;
import jade.core.Agent;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Offers its container to launchers, through the DF service type {@code adopting-host}. It takes no
 * arguments:
 *
 * <pre>jade.Boot -container -host MAIN -agents h1:adopting.jade.HostAgent</pre>
 *
 * <p>It starts the {@link SolverAgent}s that a launcher asks for, and ends them when the job is
 * over, when the launcher dies or falls silent, and when it is killed itself.
 */
public final class HostAgent extends Agent {
  private static final long serialVersionUID = 1L;

  private transient @Nullable HostBehaviour hosting;
  private transient @Nullable DfRegistration registration;

  /** Creates the agent, for JADE to start. */
  public HostAgent() {}

  @Override
  protected void setup() {
    AgentTableLock.install(this);
    Object[] arguments = getArguments();
    HostSettings settings =
        arguments != null && arguments.length == 1 && arguments[0] instanceof HostSettings given
            ? given
            : new HostSettings(true, Duration.ZERO, new LambdaRegistry());
    hosting = new HostBehaviour(settings, SolverAgent::new);
    addBehaviour(hosting);
    if (settings.advertised()) {
      registration =
          new DfRegistration(
              this, Directory.HOST, here().getName(), getAID(), settings.registrationDelay());
      addBehaviour(registration);
    }
  }

  @Override
  protected void takeDown() {
    if (hosting != null) {
      hosting.releaseAll();
    }
    if (registration != null) {
      registration.deregister();
    }
  }
}
