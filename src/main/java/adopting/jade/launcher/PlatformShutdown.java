package adopting.jade.launcher;

import adopting.run.ExitCode;
import adopting.run.RunStatistics;
import jade.content.Concept;
import jade.content.ContentManager;
import jade.content.lang.Codec;
import jade.content.lang.sl.SLCodec;
import jade.content.onto.OntologyException;
import jade.content.onto.basic.Action;
import jade.core.Agent;
import jade.core.ContainerID;
import jade.core.Runtime;
import jade.domain.FIPANames;
import jade.domain.JADEAgentManagement.JADEManagementOntology;
import jade.domain.JADEAgentManagement.KillContainer;
import jade.domain.JADEAgentManagement.ShutdownPlatform;
import jade.lang.acl.ACLMessage;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** What {@code exit=true} asks for: the platform ends, and the JVM's exit code tells the status. */
final class PlatformShutdown {
  /** The AMS ends containers in turn, and waits for ever for a frozen one. */
  private static final int PATIENCE_SECONDS = 8;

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
        .execute(this::insist);
    if (traffic.recoveries() > 0) {
      endSurvivors(traffic);
    }
    ask(new ShutdownPlatform());
  }

  /** They would otherwise wait their turn behind a host that may be frozen. */
  private void endSurvivors(RunStatistics traffic) {
    Set<String> containers = new TreeSet<>();
    traffic.homes().forEach(home -> containers.add(home.container()));
    containers.remove(launcher.here().getName());
    containers.remove(jade.core.AgentContainer.MAIN_CONTAINER_NAME);
    for (String container : containers) {
      KillContainer kill = new KillContainer();
      kill.setContainer(new ContainerID(container, null));
      ask(kill);
    }
  }

  private void ask(Concept action) {
    ContentManager content = new ContentManager();
    content.registerLanguage(new SLCodec(), FIPANames.ContentLanguage.FIPA_SL);
    content.registerOntology(JADEManagementOntology.getInstance());
    ACLMessage request = new ACLMessage(ACLMessage.REQUEST);
    request.addReceiver(launcher.getAMS());
    request.setProtocol(FIPANames.InteractionProtocol.FIPA_REQUEST);
    request.setLanguage(FIPANames.ContentLanguage.FIPA_SL);
    request.setOntology(JADEManagementOntology.NAME);
    try {
      content.fillContent(request, new Action(launcher.getAMS(), action));
    } catch (Codec.CodecException | OntologyException e) {
      throw new IllegalStateException("JADE cannot encode its own action", e);
    }
    launcher.send(request);
  }

  /** For code 0 it is up to whoever started JADE: {@code jade.Boot} exits, a program may go on. */
  private void onEnded() {
    ended = true;
    if (code != ExitCode.DONE) {
      System.exit(code.number());
    }
  }

  private void insist() {
    if (!ended) {
      System.exit(code.number());
    }
  }
}
