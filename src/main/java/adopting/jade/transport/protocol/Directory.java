package adopting.jade.transport.protocol;

import adopting.wire.MalformedContentException;
import jade.core.AID;
import jade.core.Agent;
import jade.domain.DFService;
import jade.domain.FIPAAgentManagement.DFAgentDescription;
import jade.domain.FIPAAgentManagement.FIPAManagementVocabulary;
import jade.domain.FIPAAgentManagement.SearchConstraints;
import jade.domain.FIPAAgentManagement.ServiceDescription;
import jade.domain.FIPAException;
import jade.lang.acl.ACLMessage;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Requests to the DF. No agent blocks on their answers, so a slow DF holds up no search. */
public final class Directory {
  /** The service type of a launcher. */
  public static final String LAUNCHER = "adopting-launcher";

  /** The service type of an agent that offers its container. */
  public static final String HOST = "adopting-host";

  /** The service type of a live solver. The service's name is its conversation. */
  public static final String SOLVER = "adopting-solver";

  /** The most results that a DF returns for one search, by default. */
  public static final int PAGE = 100;

  static final long SHORTEST_RENEWAL_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
  private static final long MOST_RESULTS = 1000;

  private Directory() {}

  public static ACLMessage register(Agent agent, DFAgentDescription entry) {
    return request(agent, FIPAManagementVocabulary.REGISTER, entry, null);
  }

  /** Asks for a new lease on {@code entry}, which need not be the sender's. */
  public static ACLMessage renew(Agent agent, DFAgentDescription entry) {
    entry.setLeaseTime(null);
    return request(agent, FIPAManagementVocabulary.MODIFY, entry, null);
  }

  /** The entry whose registration or renewal {@code done} confirms, if it has a lease. */
  public static Optional<DFAgentDescription> leasedEntry(ACLMessage done) {
    String content = String.valueOf(done.getContent());
    if (done.getPerformative() != ACLMessage.INFORM
        || !content.startsWith("((done")
        || !content.contains(":lease-time")) {
      return Optional.empty();
    }
    try {
      return Optional.of(DFService.decodeDone(content));
    } catch (FIPAException e) {
      return Optional.empty();
    }
  }

  /** How long to wait before renewing a lease that has just been granted. */
  public static long renewalNanos(DFAgentDescription leased) {
    long left = leased.getLeaseTime().toInstant().toEpochMilli() - System.currentTimeMillis();
    return Math.max(SHORTEST_RENEWAL_NANOS, TimeUnit.MILLISECONDS.toNanos(left / 3));
  }

  /** The entries in the DF's answer to a search. */
  public static List<DFAgentDescription> entries(ACLMessage result)
      throws MalformedContentException {
    try {
      return List.of(DFService.decodeResult(result.getContent()));
    } catch (FIPAException e) {
      throw new MalformedContentException("the DF's answer cannot be read", e);
    }
  }

  /** Removes the entry of {@code listed}, which need not be the sender. */
  public static ACLMessage deregister(Agent agent, AID listed) {
    DFAgentDescription description = new DFAgentDescription();
    description.setName(listed);
    return request(agent, FIPAManagementVocabulary.DEREGISTER, description, null);
  }

  /** A search for a service, whose answer will come in {@code conversation}. */
  public static ACLMessage search(Agent agent, ServiceDescription service, String conversation) {
    DFAgentDescription description = new DFAgentDescription();
    description.addServices(service);
    return search(agent, description, conversation);
  }

  /** A search for the entry of one agent. */
  public static ACLMessage search(Agent agent, AID listed, String conversation) {
    DFAgentDescription description = new DFAgentDescription();
    description.setName(new AID(listed.getName(), AID.ISGUID));
    return search(agent, description, conversation);
  }

  private static ACLMessage search(Agent agent, DFAgentDescription wanted, String conversation) {
    SearchConstraints constraints = new SearchConstraints();
    constraints.setMaxResults(MOST_RESULTS);
    ACLMessage search = request(agent, FIPAManagementVocabulary.SEARCH, wanted, constraints);
    search.setConversationId(conversation);
    return search;
  }

  public static DFAgentDescription entry(AID agent, ServiceDescription service) {
    DFAgentDescription description = new DFAgentDescription();
    description.setName(agent);
    description.addServices(service);
    return description;
  }

  /** A service whose owner, for a solver, is its host. */
  public static ServiceDescription service(String type, String name, AID owner) {
    ServiceDescription service = service(type);
    service.setName(name);
    service.setOwnership(owner.getName());
    return service;
  }

  public static ServiceDescription service(String type) {
    ServiceDescription service = new ServiceDescription();
    service.setType(type);
    return service;
  }

  private static ACLMessage request(
      Agent agent,
      String action,
      DFAgentDescription description,
      @Nullable SearchConstraints constraints) {
    return DFService.createRequestMessage(
        agent, agent.getDefaultDF(), action, description, constraints);
  }
}
