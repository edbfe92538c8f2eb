package adopting.jade.fault;

import adopting.jade.ontology.Solve;
import adopting.jade.testing.RandomWcsp;
import adopting.jade.transport.content.Language;
import adopting.jade.transport.protocol.Protocols;
import jade.core.AID;
import jade.core.Agent;
import jade.lang.acl.ACLMessage;
import java.util.List;

/**
 * Asks a launcher at an address for a solve that never ends by itself, and prints the replies. With
 * a third argument it dies once that is agreed.
 */
@SuppressWarnings("serial")
public final class ForeignClient extends Agent {
  @Override
  protected void setup() {
    AID launcher = new AID((String) getArguments()[0], AID.ISGUID);
    launcher.addAddresses((String) getArguments()[1]);
    ACLMessage request = new ACLMessage(ACLMessage.REQUEST);
    request.addReceiver(launcher);
    Protocols.CLIENT.fill(request, Language.SL, new Solve(RandomWcsp.text(40, 3, 1), List.of()));
    send(request);
    System.out.println(blockingReceive().getContent());
    if (getArguments().length > 2) {
      doDelete();
    } else {
      System.out.println(blockingReceive().getContent());
    }
  }
}
