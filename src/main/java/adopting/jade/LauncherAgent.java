package adopting.jade;

import adopting.Options;
import adopting.jade.host.AgentTable;
import adopting.jade.host.HostSettings;
import adopting.jade.host.Locker;
import adopting.jade.launcher.LauncherArguments;
import adopting.jade.launcher.StartupJob;
import adopting.jade.party.Convening;
import adopting.jade.protocol.Directory;
import adopting.jade.service.Desk;
import adopting.jade.service.Office;
import adopting.jade.service.Serving;
import adopting.jade.session.Host;
import adopting.jade.session.HostPolicy;
import adopting.jade.session.Sessions;
import adopting.jade.solver.Listing;
import jade.core.Agent;
import jade.wrapper.StaleProxyException;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Solves problems with {@link SolverAgent}s, and is listed in the DF under the service type {@code
 * adopting-launcher}. It orders the variables, gives each solver its own constraints, places the
 * solvers, detects termination and collects the result. It never searches.
 *
 * <p>Its arguments are {@code key=value}: the options of {@code adopting solve} by their long
 * names, and these.
 *
 * <ul>
 *   <li>{@code problem}: a file to solve at once; the result is printed.
 *   <li>{@code output}: a file for that result as JSON, written atomically.
 *   <li>{@code exit}: if true, shut the platform down afterwards, with the command's exit code.
 *   <li>{@code hosts}: wait for that many {@link HostAgent}s and use only them. Otherwise it uses
 *       its own container and the hosts that are in the DF when a job starts.
 *   <li>{@code wait}: the seconds to wait for those hosts; 60 by default.
 *   <li>{@code patience}: the seconds after which a silent host is given up; 10 by default.
 *   <li>{@code max-solves}: how many solves it takes on at once for other agents; 32 by default.
 *   <li>{@code linger}: for JADE's Sniffer, the seconds that solvers stay after their job.
 * </ul>
 *
 * <p>Write a comma, semicolon or bracket in a path as a percent escape, such as {@code %2C}.
 */
public final class LauncherAgent extends Agent {
  private static final long serialVersionUID = 1L;

  private transient @Nullable Sessions sessions;
  private transient @Nullable Listing listing;
  private transient @Nullable HostAgent ownHost;
  private transient List<Desk> desks = List.of();

  /** Creates the agent, for JADE to start. */
  public LauncherAgent() {}

  @Override
  protected void setup() {
    AgentTable.protect(this);
    LauncherArguments arguments = new LauncherArguments(getArguments());
    StartupJob job = new StartupJob(this, arguments);
    try {
      arguments.check();
      Options options = arguments.options();
      Sessions opened = openSessions(arguments.policy());
      Office office =
          new Office(opened, options, arguments.count("max-solves", 1).orElse(Office.USUAL_LIMIT));
      job.start(opened, options);
      desks = List.of(new Serving(office, Convening.MAIL), new Convening(office));
      desks.forEach(this::addBehaviour);
      listing = new Listing(this, Directory.LAUNCHER, getLocalName(), getAID(), Duration.ZERO);
      addBehaviour(listing);
    } catch (IllegalArgumentException | StaleProxyException e) {
      job.refuse(String.valueOf(e.getMessage()));
      doDelete();
    }
  }

  private Sessions openSessions(HostPolicy policy) throws StaleProxyException {
    Locker locker = new Locker();
    List<Host> own = policy.usesOwn() ? List.of(startOwnHost(locker)) : List.of();
    sessions = new Sessions(this, policy, own, locker);
    return sessions;
  }

  /** It stays out of the DF, since nobody has invited other launchers into this container. */
  private Host startOwnHost(Locker locker) throws StaleProxyException {
    HostAgent host = new HostAgent();
    host.setArguments(new Object[] {new HostSettings(false, Duration.ZERO, locker)});
    getContainerController().acceptNewAgent(getLocalName() + "-host", host).start();
    ownHost = host;
    return new Host(host.getAID(), here().getName(), true);
  }

  @Override
  protected void takeDown() {
    desks.forEach(Desk::close);
    if (sessions != null) {
      sessions.closeAll();
    }
    if (listing != null) {
      listing.withdraw();
    }
    if (ownHost != null) {
      ownHost.waitUntilStarted();
      ownHost.doDelete();
      // So that a launcher of the same name can start as soon as this one is gone.
      awaitEnd(ownHost);
    }
  }

  /** By reflection, since {@code join} returns nothing in JADE 4.3 and a boolean in 4.6. */
  private static void awaitEnd(Agent agent) {
    try {
      Agent.class.getMethod("join").invoke(agent);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
