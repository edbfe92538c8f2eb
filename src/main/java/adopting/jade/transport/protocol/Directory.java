package adopting.jade.transport.protocol;

import jade.core.AID;
import jade.core.Agent;
import jade.domain.DFService;
import jade.domain.FIPAAgentManagement.DFAgentDescription;
import jade.domain.FIPAAgentManagement.FIPAManagementVocabulary;
import jade.domain.FIPAAgentManagement.SearchConstraints;
import jade.domain.FIPAAgentManagement.ServiceDescription;
import jade.lang.acl.ACLMessage;
import org.jspecify.annotations.Nullable;

/** Requests to the DF. No agent blocks on their answers, so a slow DF holds up no search. */
public final class Directory {
  /** The service type of a launcher. */
  public static final String LAUNCHER = "adopting-launcher";

  /** The service type of an agent that offers its container. */
  public static final String HOST = "adopting-host";

  /** The service type of a live solver. The service's name is its conversation. */
  public static final String SOLVER = "adopting-solver";

  private static final long MOST_RESULTS = 1000;

  private Directory() {}

  public static ACLMessage register(Agent agent, ServiceDescription service) {
    DFAgentDescription description = new DFAgentDescription();
    description.setName(agent.getAID());
    description.addServices(service);
    return request(agent, FIPAManagementVocabulary.REGISTER, description, null);
  }

  /** Removes the entry of {@code listed}, which need not be the sender. */
  public static ACLMessage deregister(Agent agent, AID listed) {
    DFAgentDescription description = new DFAgentDescription();
    description.setName(listed);
    return request(agent, FIPAManagementVocabulary.DEREGISTER, description, null);
  }

  /** Sends a search, whose answer will come in {@code conversation}. */
  public static void search(Agent agent, ServiceDescription service, String conversation) {
    DFAgentDescription description = new DFAgentDescription();
    description.addServices(service);
    SearchConstraints constraints = new SearchConstraints();
    constraints.setMaxResults(MOST_RESULTS);
    ACLMessage search = request(agent, FIPAManagementVocabulary.SEARCH, description, constraints);
    search.setConversationId(conversation);
    agent.send(search);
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
