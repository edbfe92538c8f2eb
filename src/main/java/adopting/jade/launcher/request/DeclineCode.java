package adopting.jade.launcher.request;

import adopting.jade.ontology.Declined;
import adopting.run.SolveOption;
import jade.lang.acl.ACLMessage;

/** Why a task was not done. Clients match on these names, so they must never change. */
public enum DeclineCode {
  MALFORMED(ACLMessage.NOT_UNDERSTOOD),
  BUSY(ACLMessage.REFUSE),
  TOO_LARGE(ACLMessage.REFUSE),
  TOO_LATE(ACLMessage.REFUSE),
  BAD_OPTION(ACLMessage.REFUSE),
  BAD_ENROLMENT(ACLMessage.REFUSE),
  DUPLICATE_CONVERSATION(ACLMessage.REFUSE),
  UNKNOWN_CONVERSATION(ACLMessage.REFUSE),
  INVALID_PROBLEM(ACLMessage.FAILURE),
  FAILED(ACLMessage.FAILURE);

  private final int performative;

  DeclineCode(int performative) {
    this.performative = performative;
  }

  int performative() {
    return performative;
  }

  Declined because(String text) {
    return new Declined(SolveOption.word(this), text);
  }
}
