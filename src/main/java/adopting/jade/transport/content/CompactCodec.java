package adopting.jade.transport.content;

import adopting.wire.Compact;
import adopting.wire.MalformedContentException;
import adopting.wire.Shape;
import jade.content.abs.AbsContentElement;
import jade.content.lang.ByteArrayCodec;
import jade.content.onto.Ontology;

/**
 * The compact language for a JADE content manager. {@link Vocabulary} writes the same bytes without
 * the detour through descriptors.
 */
public final class CompactCodec extends ByteArrayCodec {
  private static final long serialVersionUID = 1L;

  private final RecordOntology ontology;

  public CompactCodec(RecordOntology ontology) {
    super(Language.COMPACT.aclName());
    this.ontology = ontology;
  }

  @Override
  public byte[] encode(AbsContentElement content) throws CodecException {
    try {
      Class<?> root = ontology.root();
      return Compact.encode(Shape.of(root), ontology.interpret(content, root));
    } catch (MalformedContentException e) {
      throw new CodecException(e.getMessage(), e);
    }
  }

  @Override
  public byte[] encode(Ontology merged, AbsContentElement content) throws CodecException {
    return encode(content);
  }

  @Override
  public AbsContentElement decode(byte[] content) throws CodecException {
    try {
      return ontology.express(Compact.decode(ontology.root(), content), null);
    } catch (MalformedContentException e) {
      throw new CodecException(e.getMessage(), e);
    }
  }

  @Override
  public AbsContentElement decode(Ontology merged, byte[] content) throws CodecException {
    return decode(content);
  }
}
