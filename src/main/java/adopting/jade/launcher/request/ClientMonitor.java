package adopting.jade.launcher.request;

import adopting.jade.compat.AlarmBehaviour;
import adopting.jade.compat.Delivery;
import adopting.jade.transport.protocol.AmsRequests;
import adopting.jade.transport.protocol.Protocols;
import jade.core.AID;
import jade.domain.FIPAAgentManagement.AMSAgentDescription;
import jade.domain.FIPAAgentManagement.FIPAManagementOntology;
import jade.domain.FIPAAgentManagement.Search;
import jade.domain.FIPAAgentManagement.SearchConstraints;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Level;

/**
 * Asks the AMS of each client's platform, periodically, whether the clients of long solves are
 * still alive. A client is sent nothing between the {@code agree} and the result, so no delivery
 * failure would reveal its death.
 */
@SuppressWarnings("serial")
final class ClientMonitor extends AlarmBehaviour {
  private static final long PERIOD = TimeUnit.SECONDS.toNanos(3);
  private static final String CONVERSATION = "adopting-client-check";

  /** Another platform may be out of reach for a moment. */
  private static final int MOST_FAILURES = 3;

  /** A platform that is frozen, cut off, or has no AMS that answers us, gets so many patiences. */
  private static final int SILENCE_PER_PATIENCE = 30;

  static final MessageTemplate ANSWERS = MessageTemplate.MatchConversationId(CONVERSATION);

  private static final class Watched {
    private int unconfirmed;
    private int failures;
  }

  private final Supplier<Collection<AID>> clients;
  private final Consumer<AID> onDeath;
  private final Consumer<AID> onSilence;
  private final long mostUnconfirmed;
  private final AmsRequests ams = new AmsRequests(FIPAManagementOntology.getInstance());
  private final Map<AID, Watched> watched = new HashMap<>();
  private long checkAt = System.nanoTime();

  /**
   * Tells {@code onSilence} of a client on another platform whose AMS has long confirmed nothing.
   */
  ClientMonitor(
      Supplier<Collection<AID>> clients,
      Duration patience,
      Consumer<AID> onDeath,
      Consumer<AID> onSilence) {
    this.clients = clients;
    this.onDeath = onDeath;
    this.onSilence = onSilence;
    this.mostUnconfirmed = SILENCE_PER_PATIENCE * patience.toNanos() / PERIOD;
  }

  @Override
  protected boolean step() {
    ACLMessage answer = myAgent.receive(ANSWERS);
    if (answer != null) {
      onAnswer(answer);
    } else if (System.nanoTime() - checkAt >= 0) {
      checkClients();
    }
    if (!watched.isEmpty() || !clients.get().isEmpty()) {
      wakeBy(checkAt);
    }
    return answer != null;
  }

  @Override
  protected void onError(Throwable cause) {
    log(Level.FINE, "The AMS could not be asked about a client", cause);
  }

  private void onAnswer(ACLMessage answer) {
    AID client = new AID(String.valueOf(answer.getInReplyTo()), AID.ISGUID);
    Watched state = watched.get(client);
    if (state == null) {
      return;
    }
    if (answer.getPerformative() == ACLMessage.INFORM && Protocols.isFrom(answer, amsOf(client))) {
      if (ams.foundNothing(answer)) {
        onDeath.accept(client);
      }
      watched.put(client, new Watched());
    } else if (answer.getPerformative() == ACLMessage.FAILURE
        && isForeign(client)
        && Protocols.isFrom(answer, myAgent.getAMS())
        && ++state.failures >= MOST_FAILURES) {
      onDeath.accept(client);
    }
  }

  /** A client is first asked about when it has waited a whole period. */
  private void checkClients() {
    checkAt = System.nanoTime() + PERIOD;
    Set<AID> waiting = Set.copyOf(clients.get());
    watched.keySet().retainAll(waiting);
    for (AID client : waiting) {
      Watched state = watched.putIfAbsent(client, new Watched());
      if (state != null) {
        query(client);
        if (isForeign(client) && ++state.unconfirmed > mostUnconfirmed) {
          onSilence.accept(client);
        }
      }
    }
  }

  private void query(AID client) {
    AMSAgentDescription wanted = new AMSAgentDescription();
    wanted.setName(new AID(client.getName(), AID.ISGUID));
    Search search = new Search();
    search.setDescription(wanted);
    search.setConstraints(new SearchConstraints());
    ACLMessage request = ams.request(amsOf(client), search);
    request.setConversationId(CONVERSATION);
    request.setReplyWith(client.getName());
    Delivery.sendUnlessStalled(myAgent, request);
  }

  private boolean isForeign(AID client) {
    return !myAgent.getHap().equalsIgnoreCase(client.getHap());
  }

  /**
   * FIPA fixes the name of a platform's AMS, and it shares the addresses of the platform's agents.
   */
  private AID amsOf(AID client) {
    if (!isForeign(client)) {
      return myAgent.getAMS();
    }
    AID foreign = new AID("ams@" + client.getHap(), AID.ISGUID);
    Arrays.stream(client.getAddressesArray()).forEach(foreign::addAddresses);
    return foreign;
  }
}
