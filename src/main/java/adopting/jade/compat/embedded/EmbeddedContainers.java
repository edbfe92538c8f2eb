package adopting.jade.compat.embedded;

import adopting.Options;
import adopting.engine.core.message.Envelope;
import adopting.jade.HostAgent;
import adopting.jade.compat.Agents;
import adopting.jade.compat.platform.DaemonExecutor;
import adopting.jade.compat.platform.RunningPlatform;
import adopting.jade.launcher.job.Host;
import adopting.jade.launcher.job.HostPolicy;
import adopting.jade.launcher.job.JobManager;
import adopting.jade.launcher.job.JobSpec;
import adopting.jade.worker.HostSettings;
import adopting.jade.worker.LambdaRegistry;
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
public final class EmbeddedContainers implements RunningPlatform {

  /** Most solves end sooner, and so avoid the DF's slow first parse. */
  private static final Duration REGISTRATION_DELAY = Duration.ofSeconds(2);

  private final LambdaRegistry lambdas = new LambdaRegistry();
  private final List<Host> hosts = new ArrayList<>();
  private final Agent launcher = new Agent();
  private final JobManager jobs;

  /** Boots the platform. Call it from a daemon thread, so that JADE's threads are daemons too. */
  public EmbeddedContainers() throws ControllerException {
    AgentContainer main =
        joined(Runtime.instance().createMainContainer(new EmbeddedProfile("Main-Container")));
    main.acceptNewAgent("launcher", launcher).start();
    jobs = new JobManager(launcher, HostPolicy.DEFAULT, List.of(), lambdas);
    addHost(main);
  }

  @Override
  public AgentRuntime newRuntime(Options options, Optional<Consumer<Envelope>> observer) {
    return jobs.open(JobSpec.of(options, observer), hosts(options.containers()));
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

    while (hosts.size() < count) {
      CompletableFuture.runAsync(
              this::addContainer, new DaemonExecutor(getClass().getClassLoader()))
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
    Agents.start(
        container,
        "host-" + hosts.size(),
        host,
        new HostSettings(true, REGISTRATION_DELAY, lambdas));
    hosts.add(new Host(host.getAID(), container.getContainerName(), true));
  }

  private static AgentContainer joined(AgentContainer container) {
    if (container == null) {
      throw new RunFailure("a container could not listen on the loopback interface");
    }
    return container;
  }
}
