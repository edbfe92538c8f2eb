package adopting.jade.launcher;

import adopting.jade.transport.protocol.AmsRequests;
import adopting.run.ExitCode;
import adopting.run.RunStatistics;
import jade.content.Concept;
import jade.core.Agent;
import jade.core.ContainerID;
import jade.core.Runtime;
import jade.domain.JADEAgentManagement.JADEManagementOntology;
import jade.domain.JADEAgentManagement.KillContainer;
import jade.domain.JADEAgentManagement.ShutdownPlatform;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** What {@code exit=true} asks for: the platform ends, and the JVM's exit code tells the status. */
final class PlatformShutdown {
  /** The AMS ends containers in turn, and waits for ever for a frozen one. */
  private static final int PATIENCE_SECONDS = 8;

  private final AmsRequests ams = new AmsRequests(JADEManagementOntology.getInstance());
  private final Agent launcher;
  private final ExitCode code;
  private volatile boolean ended;

  PlatformShutdown(Agent launcher, ExitCode code) {
    this.launcher = launcher;
    this.code = code;
  }

  void begin(RunStatistics traffic) {
    Runtime.instance().invokeOnTermination(this::onEnded);
    CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS, Runnable::run)
        .execute(this::forceExit);
    if (traffic.recoveries() > 0) {
      killLiveContainers(traffic);
    }
    request(new ShutdownPlatform());
  }

  /** Ends the live containers first, since the AMS might wait on a frozen one before them. */
  private void killLiveContainers(RunStatistics traffic) {
    Set<String> containers = new TreeSet<>();
    traffic.homes().forEach(home -> containers.add(home.container()));
    containers.remove(launcher.here().getName());
    containers.remove(jade.core.AgentContainer.MAIN_CONTAINER_NAME);
    for (String container : containers) {
      KillContainer kill = new KillContainer();
      kill.setContainer(new ContainerID(container, null));
      request(kill);
    }
  }

  private void request(Concept action) {
    launcher.send(ams.request(launcher.getAMS(), action));
  }

  /** Code 0 leaves the JVM alone: {@code jade.Boot} exits by itself, and a program may go on. */
  private void onEnded() {
    ended = true;
    if (code != ExitCode.DONE) {
      System.exit(code.number());
    }
  }

  private void forceExit() {
    if (!ended) {
      System.exit(code.number());
    }
  }
}
