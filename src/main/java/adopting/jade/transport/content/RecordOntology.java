package adopting.jade.transport.content;

import adopting.jade.compat.SlReader;
import adopting.wire.MalformedContentException;
import jade.content.abs.AbsAgentAction;
import jade.content.abs.AbsConcept;
import jade.content.abs.AbsContentElement;
import jade.content.abs.AbsHelper;
import jade.content.abs.AbsObject;
import jade.content.abs.AbsPredicate;
import jade.content.lang.Codec;
import jade.content.lang.sl.SLCodec;
import jade.content.onto.BasicOntology;
import jade.content.onto.Ontology;
import jade.content.onto.OntologyException;
import jade.content.onto.UnknownSchemaException;
import jade.core.AID;
import org.jspecify.annotations.Nullable;

/**
 * A JADE ontology whose schemas are the shapes of the records that a sealed interface can hold. A
 * record is an action or a predicate if it implements JADE's interface of that name, and otherwise
 * a concept. It converts records itself, since JADE's introspectors need setters.
 */
public final class RecordOntology extends Ontology {
  private static final long serialVersionUID = 1L;

  private final Class<?> root;
  private final transient SymbolTable symbols;
  private final transient SLCodec codec = new SLCodec(false);

  RecordOntology(String name, Class<?> root) {
    super(name, BasicOntology.getInstance(), null);
    this.root = root;
    this.symbols = new SymbolTable(root);
    try {
      new Schemas(this, symbols).addAll();
    } catch (OntologyException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The symbol of a record or sealed interface. */
  public String nameOf(Class<?> type) {
    return symbols.nameOf(type);
  }

  /** {@code content} as a whole expression. If it is an action, {@code actor} is its actor. */
  public AbsContentElement express(Object content, @Nullable AID actor) {
    AbsObject encoded = new AbsEncoder(symbols).encode(content);
    if (encoded instanceof AbsPredicate predicate) {
      return predicate;
    }
    if (encoded instanceof AbsAgentAction task) {
      AbsAgentAction action = new AbsAgentAction(BasicOntology.ACTION);
      AID named = actor == null ? new AID("receiver", AID.ISGUID) : actor;
      action.set(BasicOntology.ACTION_ACTOR, AbsHelper.externaliseAID(named));
      action.set(BasicOntology.ACTION_ACTION, task);
      return action;
    }
    AbsPredicate statement = new AbsPredicate(symbols.statement());
    statement.set(SymbolTable.SUBJECT, encoded);
    return statement;
  }

  /** The record in a whole expression, which must be an {@code expected}. */
  public Object interpret(AbsObject expression, Class<?> expected)
      throws MalformedContentException {
    AbsObject subject = expression;
    if (expression.getTypeName().equalsIgnoreCase(BasicOntology.ACTION)) {
      subject = AbsDecoder.argument(expression, BasicOntology.ACTION_ACTION, 1);
    } else if (expression.getTypeName().equalsIgnoreCase(symbols.statement())) {
      subject = AbsDecoder.argument(expression, SymbolTable.SUBJECT, 0);
    }
    if (!(subject instanceof AbsConcept || subject instanceof AbsPredicate)) {
      throw new MalformedContentException(expression.getTypeName() + " lacks its last argument");
    }
    return new AbsDecoder(
            symbols, subject instanceof AbsAgentAction || SymbolTable.isAction(expected))
        .record(expected, subject);
  }

  Class<?> root() {
    return root;
  }

  String write(Object content, @Nullable AID actor) {
    try {
      return codec.encode(this, express(content, actor));
    } catch (Codec.CodecException e) {
      throw new IllegalStateException(e);
    }
  }

  Object read(String text, Class<?> expected, int mostTerms) throws MalformedContentException {
    return interpret(new SlReader(text, mostTerms).content(), expected);
  }

  @Override
  protected AbsObject fromObject(Object value, Ontology global)
      throws UnknownSchemaException, OntologyException {
    return symbols.knows(value.getClass())
        ? new AbsEncoder(symbols).encode(value)
        : super.fromObject(value, global);
  }

  @Override
  protected Object toObject(AbsObject term, String type, Ontology global) throws OntologyException {
    if (symbols.recordNamed(type).isEmpty()) {
      return super.toObject(term, type, global);
    }
    try {
      return interpret(term, Object.class);
    } catch (MalformedContentException e) {
      throw new OntologyException(e.getMessage(), e);
    }
  }

  /** An agent that moves takes its ontologies along, and the transient fields are derived anew. */
  private Object readResolve() {
    return new RecordOntology(getName(), root);
  }
}
