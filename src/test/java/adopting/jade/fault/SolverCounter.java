package adopting.jade.fault;

import adopting.jade.transport.protocol.Directory;
import jade.core.Agent;
import jade.core.behaviours.TickerBehaviour;
import jade.domain.DFService;
import jade.domain.FIPAAgentManagement.DFAgentDescription;
import jade.domain.FIPAException;

/** Prints when solvers have come to its platform, how long they stay, and when they have gone. */
@SuppressWarnings("serial")
public final class SolverCounter extends Agent {
  private int checks;

  @Override
  protected void setup() {
    DFAgentDescription wanted = new DFAgentDescription();
    wanted.addServices(Directory.service(Directory.SOLVER));
    addBehaviour(
        new TickerBehaviour(this, 500) {
          @Override
          protected void onTick() {
            try {
              if (DFService.search(myAgent, wanted).length > 0) {
                System.out.println("searching for " + checks++ / 2 + " s");
              } else if (checks > 0) {
                System.out.println("stopped");
              }
            } catch (FIPAException e) {
              throw new IllegalStateException(e);
            }
          }
        });
  }
}
