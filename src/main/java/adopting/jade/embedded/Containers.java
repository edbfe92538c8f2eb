package adopting.jade.embedded;

import adopting.Options;
import adopting.engine.core.message.Envelope;
import adopting.jade.HostAgent;
import adopting.jade.host.HostSettings;
import adopting.jade.host.Locker;
import adopting.jade.platform.Daemons;
import adopting.jade.platform.TeamSource;
import adopting.jade.session.Host;
import adopting.jade.session.HostPolicy;
import adopting.jade.session.Sessions;
import adopting.jade.session.TeamSpec;
import adopting.run.AgentRuntime;
import adopting.run.RunFailure;
import jade.core.Agent;
import jade.core.ContainerID;
import jade.core.Profile;
import jade.core.Runtime;
import jade.imtp.leap.JICP.JICPServer;
import jade.wrapper.AgentContainer;
import jade.wrapper.ControllerException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** A main container with a launcher, and a host in it and in each further container asked for. */
public final class Containers implements TeamSource {
  private static final int MOST_CONTAINERS = 256;

  /** Most solves are over by then, and spare the DF its first, slow parse. */
  private static final Duration LISTING_DELAY = Duration.ofSeconds(2);

  private final Locker locker = new Locker();
  private final List<Host> hosts = new ArrayList<>();
  private final Agent launcher = new Agent();
  private final Sessions sessions;

  /** Boots the platform. The caller must be a daemon thread, as JADE's will then be. */
  public Containers() throws ControllerException {
    AgentContainer main =
        joined(Runtime.instance().createMainContainer(new EmbeddedProfile("Main-Container")));
    main.acceptNewAgent("launcher", launcher).start();
    sessions = new Sessions(launcher, HostPolicy.DEFAULT, List.of(), locker);
    addHost(main);
  }

  @Override
  public AgentRuntime team(Options options, Optional<Consumer<Envelope>> observer) {
    return sessions.open(TeamSpec.of(options, observer), hosts(options.containers()));
  }

  @Override
  public void stopListening() {
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread instanceof JICPServer server) {
        server.shutdown();
      }
    }
  }

  private synchronized List<Host> hosts(int count) {
    if (count > MOST_CONTAINERS) {
      throw new RunFailure("one JVM runs at most " + MOST_CONTAINERS + " containers, not " + count);
    }
    while (hosts.size() < count) {
      CompletableFuture.runAsync(this::addContainer, new Daemons(getClass().getClassLoader()))
          .join();
    }
    return List.copyOf(hosts.subList(0, count));
  }

  private void addContainer() {
    Profile profile = new EmbeddedProfile("Container-" + hosts.size());
    profile.setParameter(Profile.MAIN_PORT, ((ContainerID) launcher.here()).getPort());
    try {
      addHost(joined(Runtime.instance().createAgentContainer(profile)));
    } catch (ControllerException e) {
      throw new RunFailure("JADE did not start a host: " + e.getMessage(), e);
    }
  }

  private void addHost(AgentContainer container) throws ControllerException {
    HostAgent host = new HostAgent();
    host.setArguments(new Object[] {new HostSettings(true, LISTING_DELAY, locker)});
    container.acceptNewAgent("host-" + hosts.size(), host).start();
    hosts.add(new Host(host.getAID(), container.getContainerName(), true));
  }

  private static AgentContainer joined(AgentContainer container) {
    if (container == null) {
      throw new RunFailure("a container could not listen on the loopback interface");
    }
    return container;
  }
}
