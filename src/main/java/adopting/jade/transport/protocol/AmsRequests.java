package adopting.jade.transport.protocol;

import jade.content.Concept;
import jade.content.ContentManager;
import jade.content.lang.Codec;
import jade.content.lang.sl.SLCodec;
import jade.content.onto.Ontology;
import jade.content.onto.OntologyException;
import jade.content.onto.basic.Action;
import jade.content.onto.basic.Result;
import jade.core.AID;
import jade.domain.FIPANames;
import jade.lang.acl.ACLMessage;

/** Requests to the AMS, for agents that must not block on its answers. */
public final class AmsRequests {
  private final ContentManager contents = new ContentManager();
  private final Ontology ontology;

  public AmsRequests(Ontology ontology) {
    this.ontology = ontology;
    contents.registerLanguage(new SLCodec(0), FIPANames.ContentLanguage.FIPA_SL0);
    contents.registerOntology(ontology);
  }

  public ACLMessage request(AID ams, Concept action) {
    ACLMessage request = new ACLMessage(ACLMessage.REQUEST);
    request.addReceiver(ams);
    request.setProtocol(FIPANames.InteractionProtocol.FIPA_REQUEST);
    request.setLanguage(FIPANames.ContentLanguage.FIPA_SL0);
    request.setOntology(ontology.getName());
    try {
      contents.fillContent(request, new Action(ams, action));
    } catch (Codec.CodecException | OntologyException e) {
      throw new IllegalStateException("JADE cannot encode its own action", e);
    }
    return request;
  }

  /** Whether {@code answer} is the result of a search that found nothing. */
  public boolean foundNothing(ACLMessage answer) {
    try {
      return answer.getPerformative() == ACLMessage.INFORM
          && contents.extractContent(answer) instanceof Result result
          && result.getItems().isEmpty();
    } catch (Codec.CodecException | OntologyException e) {
      throw new IllegalStateException("JADE cannot decode its own answer", e);
    }
  }
}
