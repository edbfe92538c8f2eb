package adopting.jade.fault;

import static org.awaitility.Awaitility.await;

import adopting.jade.ontology.Solve;
import adopting.jade.testing.RandomWcsp;
import adopting.jade.transport.content.Language;
import adopting.jade.transport.protocol.Directory;
import adopting.jade.transport.protocol.Protocols;
import jade.core.AID;
import jade.core.Agent;
import jade.domain.DFService;
import jade.domain.FIPAAgentManagement.DFAgentDescription;
import jade.domain.FIPAException;
import jade.lang.acl.ACLMessage;
import java.time.Duration;
import java.util.List;
import org.awaitility.core.ConditionFactory;

/**
 * Watches the DF of its own platform for several of its leases, while a solve runs. Then it removes
 * the launcher's entry, and waits for it to return.
 */
@SuppressWarnings("serial")
public final class DirectoryWatcher extends Agent {
  @Override
  protected void setup() {
    ACLMessage request = new ACLMessage(ACLMessage.REQUEST);
    AID launcher = new AID("launcher", AID.ISLOCALNAME);
    request.addReceiver(launcher);
    request.setConversationId("endless");
    Protocols.CLIENT.fill(request, Language.SL, new Solve(RandomWcsp.text(40, 3, 1), List.of()));
    send(request);
    ConditionFactory patiently = await().atMost(Duration.ofSeconds(60)).pollInSameThread();
    patiently.until(this::listsAll);
    patiently.during(Duration.ofSeconds(9)).until(this::listsAll);
    System.out.println("all stayed listed");

    send(Directory.deregister(this, launcher));
    patiently.pollDelay(Duration.ZERO).until(() -> count(Directory.LAUNCHER) == 1);
    System.out.println("listed again");
  }

  private boolean listsAll() throws FIPAException {
    return count(Directory.LAUNCHER) == 1
        && count(Directory.HOST) == 1
        && count(Directory.SOLVER) == 2;
  }

  private int count(String type) throws FIPAException {
    DFAgentDescription wanted = new DFAgentDescription();
    wanted.addServices(Directory.service(type));
    return DFService.search(this, wanted).length;
  }
}
