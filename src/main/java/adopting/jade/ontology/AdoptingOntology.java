package adopting.jade.ontology;

import adopting.jade.transport.content.CompactCodec;
import adopting.jade.transport.protocol.Protocols;
import jade.content.lang.Codec;
import jade.content.onto.Ontology;

/**
 * The ontology of the solving service, for a JADE content manager.
 *
 * <pre>{@code
 * getContentManager().registerLanguage(new SLCodec());
 * getContentManager().registerOntology(AdoptingOntology.getInstance());
 * getContentManager().fillContent(request, new Action(launcher, new Solve(text, List.of())));
 * }</pre>
 */
public final class AdoptingOntology {
  /** The name in a message's {@code :ontology}. */
  public static final String NAME = "adopting";

  private AdoptingOntology() {}

  /** The ontology, which converts the records of this package. */
  public static Ontology getInstance() {
    return Protocols.CLIENT.ontology();
  }

  /**
   * A codec for this ontology in the language {@code adopting-compact}. Unlike SL, that language is
   * understood only by the same release, and does not carry the actor of an action.
   */
  public static Codec compactCodec() {
    return new CompactCodec(Protocols.CLIENT.ontology());
  }
}
