package adopting.jade.transport.content;

import adopting.jade.compat.SlText;
import adopting.text.Excerpt;
import adopting.wire.Compact;
import adopting.wire.MalformedContentException;
import adopting.wire.RecordShape;
import adopting.wire.Shape;
import adopting.wire.Slot;
import jade.content.abs.AbsAggregate;
import jade.content.abs.AbsObject;
import jade.content.abs.AbsPrimitive;
import jade.content.lang.Codec;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Turns JADE's abstract descriptors into records: the inverse of {@link AbsEncoder}.
 *
 * @param strict whether an unknown slot is an error. That is for requests, which must not be obeyed
 *     in part. Answers are not strict, since a later release may add slots.
 */
record AbsDecoder(SymbolTable symbols, boolean strict) {
  /** The record that {@code term} describes, which must be an {@code expected}. */
  Object record(Class<?> expected, AbsObject term) throws MalformedContentException {
    RecordShape shape =
        symbols
            .recordNamed(term.getTypeName())
            .filter(named -> expected.isAssignableFrom(named.type()))
            .orElseThrow(() -> unexpected(alternatives(expected), term));
    List<Slot> slots = shape.slots();
    Object[] components = new Object[slots.size()];
    int given = 0;
    for (int i = 0; i < components.length; i++) {
      AbsObject part = argument(term, slots.get(i).name(), i);
      components[i] = part == null ? absent(shape, slots.get(i)) : present(slots.get(i), part);
      given += part == null ? 0 : 1;
    }
    if (strict && given < term.getCount()) {
      throw unknownSlot(shape, term);
    }
    return shape.create(components);
  }

  /** An argument given by name or by position, or null. */
  static @Nullable AbsObject argument(AbsObject term, String name, int position) {
    AbsObject named = term.getAbsObject(name);
    return named != null ? named : term.getAbsObject(Codec.UNNAMEDPREFIX + position);
  }

  private static Object absent(RecordShape shape, Slot slot) throws MalformedContentException {
    return switch (slot.shape().kind()) {
      case LIST -> List.of();
      case OPTIONAL -> Optional.empty();
      default ->
          throw new MalformedContentException(shape.name() + " needs the slot :" + slot.name());
    };
  }

  private Object present(Slot slot, AbsObject term) throws MalformedContentException {
    return slot.shape().kind() == Shape.Kind.OPTIONAL
        ? Optional.of(value(slot.shape().element(), term))
        : value(slot.shape(), term);
  }

  private Object value(Shape shape, AbsObject term) throws MalformedContentException {
    if (term.getTypeName().equalsIgnoreCase(SymbolTable.PACKED)) {
      return unpack(shape, wrappedText(term));
    }
    return switch (shape.kind()) {
      case INT -> Integer.valueOf((int) number(term, Integer.SIZE));
      case LONG -> Long.valueOf(number(term, Long.SIZE));
      case BOOLEAN -> constant(List.of(false, true), term);
      case STRING -> string(term);
      case ENUM -> constant(shape.constants(), term);
      case BYTES, SHORTS, INTS, LONGS -> numbers(shape, sequence(term));
      case LIST -> list(shape, sequence(term));
      case OPTIONAL -> list(shape, sequence(term)).stream().findFirst();
      case RECORD, CHOICE -> record(shape.type(), term);
    };
  }

  private List<Object> list(Shape container, AbsAggregate terms) throws MalformedContentException {
    List<Object> values = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      values.add(value(container.element(), terms.get(i)));
    }
    return List.copyOf(values);
  }

  private static Object numbers(Shape shape, AbsAggregate terms) throws MalformedContentException {
    Object array = Array.newInstance(shape.type().getComponentType(), terms.size());
    for (int i = 0; i < terms.size(); i++) {
      switch (shape.kind()) {
        case BYTES -> Array.setByte(array, i, (byte) number(terms.get(i), Byte.SIZE));
        case SHORTS -> Array.setShort(array, i, (short) number(terms.get(i), Short.SIZE));
        case INTS -> Array.setInt(array, i, (int) number(terms.get(i), Integer.SIZE));
        default -> Array.setLong(array, i, number(terms.get(i), Long.SIZE));
      }
    }
    return array;
  }

  private static long number(AbsObject term, int bits) throws MalformedContentException {
    try {
      long number = Long.parseLong(atom(term, "an integer"));
      if (number >> (bits - 1) != number >> (Long.SIZE - 1)) {
        throw unexpected("an integer of " + bits + " bits", term);
      }
      return number;
    } catch (NumberFormatException e) {
      throw unexpected("an integer", term);
    }
  }

  private static Object constant(List<?> constants, AbsObject term)
      throws MalformedContentException {
    String word = atom(term, "a word");
    for (Object constant : constants) {
      if (word.equalsIgnoreCase(constant instanceof Enum<?> each ? each.name() : "" + constant)) {
        return constant;
      }
    }
    throw unexpected("one of " + constants, term);
  }

  private static String string(AbsObject term) throws MalformedContentException {
    return term.getTypeName().equalsIgnoreCase(SymbolTable.ESCAPED)
        ? SlText.unescape(wrappedText(term))
        : atom(term, "a string");
  }

  private Object unpack(Shape shape, String base64) throws MalformedContentException {
    try {
      return Compact.decode(
          shape,
          Base64.getUrlDecoder().decode(base64),
          strict ? Vocabulary.MOST_TERMS_IN_ACTION : Integer.MAX_VALUE);
    } catch (IllegalArgumentException e) {
      throw new MalformedContentException("packed needs Base64", e);
    }
  }

  private static String wrappedText(AbsObject wrapper) throws MalformedContentException {
    AbsObject text = argument(wrapper, SymbolTable.TEXT, 0);
    if (text == null) {
      throw new MalformedContentException(wrapper.getTypeName() + " needs a string");
    }
    return atom(text, "a string");
  }

  private static String atom(AbsObject term, String expected) throws MalformedContentException {
    if (term instanceof AbsPrimitive primitive) {
      return String.valueOf(primitive.getObject());
    }
    throw unexpected(expected, term);
  }

  private static AbsAggregate sequence(AbsObject term) throws MalformedContentException {
    if (term instanceof AbsAggregate aggregate) {
      return aggregate;
    }
    throw unexpected("a sequence", term);
  }

  private String alternatives(Class<?> expected) {
    return symbols.shapes().stream()
        .filter(shape -> shape instanceof RecordShape && expected.isAssignableFrom(shape.type()))
        .map(shape -> symbols.nameOf(shape.type()))
        .collect(Collectors.joining(" or "));
  }

  private static MalformedContentException unknownSlot(RecordShape shape, AbsObject term) {
    List<String> known = shape.slots().stream().map(Slot::name).toList();
    List<String> unknown = new ArrayList<>(List.of(term.getNames()));
    unknown.removeAll(known);
    String last = unknown.get(unknown.size() - 1);
    String what =
        last.startsWith(Codec.UNNAMEDPREFIX)
            ? " has an argument too many"
            : " has no slot " + Excerpt.of(last);
    return new MalformedContentException(
        shape.name() + what + "; its slots are " + String.join(", ", known));
  }

  private static MalformedContentException unexpected(String expected, AbsObject found) {
    String text =
        found instanceof AbsPrimitive primitive
            ? String.valueOf(primitive.getObject())
            : found.getTypeName();
    return new MalformedContentException("expected " + expected + " but found " + Excerpt.of(text));
  }
}
