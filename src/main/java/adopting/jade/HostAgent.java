package adopting.jade;

import adopting.jade.host.AgentTable;
import adopting.jade.host.HostSettings;
import adopting.jade.host.Hosting;
import adopting.jade.protocol.Directory;
import adopting.jade.solver.Listing;
import jade.core.Agent;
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

  private transient @Nullable Hosting hosting;
  private transient @Nullable Listing listing;

  /** Creates the agent, for JADE to start. */
  public HostAgent() {}

  @Override
  protected void setup() {
    AgentTable.protect(this);
    Object[] arguments = getArguments();
    HostSettings settings =
        arguments != null && arguments.length == 1 && arguments[0] instanceof HostSettings given
            ? given
            : HostSettings.standard();
    hosting = new Hosting(settings, SolverAgent::new);
    addBehaviour(hosting);
    if (settings.offered()) {
      listing =
          new Listing(this, Directory.HOST, here().getName(), getAID(), settings.listingDelay());
      addBehaviour(listing);
    }
  }

  @Override
  protected void takeDown() {
    if (hosting != null) {
      hosting.releaseAll();
    }
    if (listing != null) {
      listing.withdraw();
    }
  }
}
