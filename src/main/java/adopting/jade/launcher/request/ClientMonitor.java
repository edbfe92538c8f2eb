package adopting.jade.launcher.request;

import adopting.jade.compat.AlarmBehaviour;
import adopting.jade.transport.protocol.AmsRequests;
import adopting.jade.transport.protocol.Protocols;
import jade.core.AID;
import jade.domain.FIPAAgentManagement.AMSAgentDescription;
import jade.domain.FIPAAgentManagement.FIPAManagementOntology;
import jade.domain.FIPAAgentManagement.Search;
import jade.domain.FIPAAgentManagement.SearchConstraints;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Level;

/**
 * Asks the AMS periodically whether the clients of long solves are still alive. A client is sent
 * nothing between the {@code agree} and the result, so no delivery failure would reveal its death.
 */
@SuppressWarnings("serial")
final class ClientMonitor extends AlarmBehaviour {
  private static final long PERIOD = TimeUnit.SECONDS.toNanos(3);
  private static final String CONVERSATION = "adopting-client-check";
  static final MessageTemplate ANSWERS = MessageTemplate.MatchConversationId(CONVERSATION);

  private final Supplier<Collection<AID>> clients;
  private final Consumer<AID> onDeath;
  private final AmsRequests ams = new AmsRequests(FIPAManagementOntology.getInstance());
  private Set<AID> seenBefore = Set.of();
  private long checkAt = System.nanoTime();

  ClientMonitor(Supplier<Collection<AID>> clients, Consumer<AID> onDeath) {
    this.clients = clients;
    this.onDeath = onDeath;
  }

  @Override
  protected boolean step() {
    ACLMessage answer = myAgent.receive(ANSWERS);
    if (answer == null) {
      if (System.nanoTime() - checkAt >= 0) {
        checkClients();
      }
    } else if (Protocols.isFrom(answer, myAgent.getAMS()) && ams.foundNothing(answer)) {
      onDeath.accept(new AID(answer.getInReplyTo(), AID.ISGUID));
    }
    if (!seenBefore.isEmpty() || !clients.get().isEmpty()) {
      wakeBy(checkAt);
    }
    return answer != null;
  }

  @Override
  protected void onError(Throwable cause) {
    log(Level.FINE, "The AMS could not be asked about a client", cause);
  }

  private void checkClients() {
    checkAt = System.nanoTime() + PERIOD;
    Set<AID> longWaiting = new HashSet<>(seenBefore);
    seenBefore = Set.copyOf(clients.get());
    longWaiting.retainAll(seenBefore);
    for (AID client : longWaiting) {
      // Our AMS knows nothing of other platforms.
      if (myAgent.getHap().equalsIgnoreCase(client.getHap())) {
        query(client);
      }
    }
  }

  private void query(AID client) {
    AMSAgentDescription wanted = new AMSAgentDescription();
    wanted.setName(new AID(client.getName(), AID.ISGUID));
    Search search = new Search();
    search.setDescription(wanted);
    search.setConstraints(new SearchConstraints());
    ACLMessage request = ams.request(myAgent, search);
    request.setConversationId(CONVERSATION);
    request.setReplyWith(client.getName());

    myAgent.send(request);
  }
}
