package adopting.jade.transport.content;

import adopting.jade.compat.SlText;
import adopting.wire.Compact;
import adopting.wire.RecordShape;
import adopting.wire.Shape;
import adopting.wire.Slot;
import jade.content.abs.AbsAgentAction;
import jade.content.abs.AbsAggregate;
import jade.content.abs.AbsConcept;
import jade.content.abs.AbsObject;
import jade.content.abs.AbsPredicate;
import jade.content.abs.AbsPrimitive;
import jade.content.abs.AbsTerm;
import jade.content.onto.BasicOntology;
import java.lang.reflect.Array;
import java.util.Base64;
import java.util.List;
import java.util.Optional;

/** Turns records into JADE's abstract descriptors, which its SL codec can write without loss. */
record AbsEncoder(SymbolTable symbols) {
  /** Each record nests SL up to three levels, and JADE's parser is safe to 300. */
  private static final int DEEPEST = 64;

  /** A longer array is packed, since nobody would read it in the Sniffer. */
  private static final int LONGEST = 1024;

  /** A concept, action or predicate. */
  AbsObject encode(Object value) {
    RecordShape shape = RecordShape.ofValue(value);
    if (!SymbolTable.isPredicate(shape.type())) {
      return concept(shape, value, 0);
    }
    AbsPredicate predicate = new AbsPredicate(symbols.nameOf(shape.type()));
    for (Slot slot : shape.slots()) {
      predicate.set(slot.name(), term(slot.shape(), slot.get(value), 1));
    }
    return predicate;
  }

  private AbsTerm term(Shape shape, Object value, int depth) {
    return switch (shape.kind()) {
      case INT, LONG -> AbsPrimitive.wrap(((Number) value).longValue());
      case BOOLEAN -> AbsPrimitive.wrap(((Boolean) value).booleanValue());
      case STRING -> string((String) value);
      case ENUM -> AbsPrimitive.wrap(((Enum<?>) value).name());
      case BYTES, SHORTS, INTS, LONGS -> numbers(shape, value);
      case LIST -> sequence(shape, (List<?>) value, depth);
      case OPTIONAL -> sequence(shape, ((Optional<?>) value).stream().toList(), depth);
      case RECORD -> concept((RecordShape) shape, value, depth);
      case CHOICE ->
          depth < DEEPEST
              ? concept(RecordShape.ofValue(value), value, depth)
              : packed(shape, value);
    };
  }

  private AbsConcept concept(RecordShape shape, Object value, int depth) {
    String name = symbols.nameOf(shape.type());
    AbsConcept concept =
        SymbolTable.isAction(shape.type()) ? new AbsAgentAction(name) : new AbsConcept(name);
    for (Slot slot : shape.slots()) {
      Object part = slot.get(value);
      if (!(part instanceof Optional<?> optional)) {
        concept.set(slot.name(), term(slot.shape(), part, depth + 1));
      } else if (optional.isPresent()) {
        concept.set(slot.name(), term(slot.shape().element(), optional.get(), depth + 1));
      }
    }
    return concept;
  }

  private AbsTerm sequence(Shape container, List<?> values, int depth) {
    AbsAggregate sequence = new AbsAggregate(BasicOntology.SEQUENCE);
    for (Object value : values) {
      sequence.add(term(container.element(), value, depth));
    }
    return sequence;
  }

  private static AbsTerm numbers(Shape shape, Object array) {
    int length = Array.getLength(array);
    if (length > LONGEST) {
      return packed(shape, array);
    }
    AbsAggregate sequence = new AbsAggregate(BasicOntology.SEQUENCE);
    for (int i = 0; i < length; i++) {
      sequence.add(AbsPrimitive.wrap(Array.getLong(array, i)));
    }
    return sequence;
  }

  private static AbsTerm string(String text) {
    return SlText.survives(text)
        ? AbsPrimitive.wrap(text)
        : wrapped(SymbolTable.ESCAPED, SlText.escape(text));
  }

  private static AbsTerm packed(Shape shape, Object value) {
    byte[] bytes = Compact.encode(shape, value);
    return wrapped(SymbolTable.PACKED, Base64.getUrlEncoder().encodeToString(bytes));
  }

  private static AbsTerm wrapped(String wrapper, String text) {
    AbsConcept concept = new AbsConcept(wrapper);
    concept.set(SymbolTable.TEXT, text);
    return concept;
  }
}
