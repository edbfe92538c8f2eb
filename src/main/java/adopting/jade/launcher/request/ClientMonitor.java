package adopting.jade.launcher.request;

import adopting.jade.compat.AlarmBehaviour;
import adopting.jade.transport.protocol.Protocols;
import jade.content.ContentManager;
import jade.content.lang.Codec;
import jade.content.lang.sl.SLCodec;
import jade.content.onto.OntologyException;
import jade.content.onto.basic.Action;
import jade.content.onto.basic.Result;
import jade.core.AID;
import jade.domain.FIPAAgentManagement.AMSAgentDescription;
import jade.domain.FIPAAgentManagement.FIPAManagementOntology;
import jade.domain.FIPAAgentManagement.Search;
import jade.domain.FIPAAgentManagement.SearchConstraints;
import jade.domain.FIPANames;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Asks the AMS now and then whether the clients of long solves still live. Nothing is sent to a
 * client between the agreement and the result, so a dead one would keep its solve for ever.
 */
@SuppressWarnings("serial")
final class ClientMonitor extends AlarmBehaviour {
  private static final long PERIOD = TimeUnit.SECONDS.toNanos(3);
  private static final String CONVERSATION = "adopting-roll-call";
  static final MessageTemplate ANSWERS = MessageTemplate.MatchConversationId(CONVERSATION);

  private final Supplier<Collection<AID>> clients;
  private final Consumer<AID> onDeath;
  private final ContentManager contents = new ContentManager();
  private Set<AID> seenBefore = Set.of();
  private long callAt = System.nanoTime();

  ClientMonitor(Supplier<Collection<AID>> clients, Consumer<AID> onDeath) {
    this.clients = clients;
    this.onDeath = onDeath;
  }

  @Override
  public void onStart() {
    contents.registerLanguage(new SLCodec(0), FIPANames.ContentLanguage.FIPA_SL0);
    contents.registerOntology(FIPAManagementOntology.getInstance());
  }

  @Override
  protected boolean step() {
    ACLMessage answer = myAgent.receive(ANSWERS);
    try {
      if (answer != null) {
        hear(answer);
      } else if (System.nanoTime() - callAt >= 0) {
        call();
      }
    } catch (Codec.CodecException | OntologyException e) {
      onError(e);
    }
    if (!seenBefore.isEmpty() || !clients.get().isEmpty()) {
      wakeBy(callAt);
    }
    return answer != null;
  }

  @Override
  protected void onError(Throwable cause) {
    Logger.getLogger(ClientMonitor.class.getName())
        .log(Level.FINE, "The AMS could not be asked about a client", cause);
  }

  private void call() throws Codec.CodecException, OntologyException {
    callAt = System.nanoTime() + PERIOD;
    Set<AID> longWaiting = new HashSet<>(seenBefore);
    seenBefore = Set.copyOf(clients.get());
    longWaiting.retainAll(seenBefore);
    for (AID client : longWaiting) {
      // Our AMS knows nothing of other platforms.
      if (myAgent.getHap().equalsIgnoreCase(client.getHap())) {
        ask(client);
      }
    }
  }

  private void ask(AID client) throws Codec.CodecException, OntologyException {
    AMSAgentDescription wanted = new AMSAgentDescription();
    wanted.setName(new AID(client.getName(), AID.ISGUID));
    Search search = new Search();
    search.setDescription(wanted);
    search.setConstraints(new SearchConstraints());
    ACLMessage request = new ACLMessage(ACLMessage.REQUEST);
    request.addReceiver(myAgent.getAMS());
    request.setProtocol(FIPANames.InteractionProtocol.FIPA_REQUEST);
    request.setLanguage(FIPANames.ContentLanguage.FIPA_SL0);
    request.setOntology(FIPAManagementOntology.NAME);
    request.setConversationId(CONVERSATION);
    request.setReplyWith(client.getName());
    contents.fillContent(request, new Action(myAgent.getAMS(), search));
    myAgent.send(request);
  }

  private void hear(ACLMessage answer) throws Codec.CodecException, OntologyException {
    if (answer.getPerformative() == ACLMessage.INFORM
        && Protocols.isFrom(answer, myAgent.getAMS())
        && contents.extractContent(answer) instanceof Result result
        && result.getItems().isEmpty()) {
      onDeath.accept(new AID(answer.getInReplyTo(), AID.ISGUID));
    }
  }
}
