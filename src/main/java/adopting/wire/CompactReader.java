package adopting.wire;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Reads one value, and refuses any length that the remaining input could not hold. */
final class CompactReader {
  private final byte[] bytes;
  private final int mostTerms;
  private int at;
  private int depth;
  private int terms;

  CompactReader(byte[] bytes, int mostTerms) {
    this.mostTerms = mostTerms;
    this.bytes = bytes;
  }

  Object readWhole(Shape shape) throws MalformedContentException {
    Object value;
    try {
      value = read(shape);
    } catch (IllegalArgumentException e) {
      throw new MalformedContentException("content that cannot travel: " + e.getMessage(), e);
    }
    if (at < bytes.length) {
      throw malformed("the content goes on after its end");
    }
    return value;
  }

  private Object read(Shape shape) throws MalformedContentException {
    if (++terms > mostTerms) {
      throw malformed("there are over " + mostTerms + " terms");
    }
    return switch (shape.kind()) {
      case INT -> Integer.valueOf(integer());
      case LONG -> Long.valueOf(number());
      case BOOLEAN -> Boolean.valueOf(below(2) == 1);
      case STRING -> new String(raw(), StandardCharsets.UTF_8);
      case ENUM -> shape.constants().get(below(shape.constants().size()));
      case BYTES -> raw();
      case SHORTS -> shorts();
      case INTS -> ints();
      case LONGS -> longs();
      case LIST -> list(shape.element());
      case OPTIONAL -> below(2) == 0 ? Optional.empty() : Optional.of(read(shape.element()));
      case RECORD -> slots((RecordShape) shape);
      case CHOICE -> slots(((ChoiceShape) shape).caseTagged(next() | next() << Byte.SIZE));
    };
  }

  private Object slots(RecordShape shape) throws MalformedContentException {
    if (++depth > Compact.MAX_DEPTH) {
      throw malformed("records are nested over " + Compact.MAX_DEPTH + " deep");
    }
    Slot[] slots = shape.slotArray();
    if (slots.length == 0) {
      below(1);
    }
    Object[] components = new Object[slots.length];
    for (int i = 0; i < slots.length; i++) {
      components[i] = read(slots[i].shape());
    }
    depth--;
    return shape.create(components);
  }

  private List<Object> list(Shape element) throws MalformedContentException {
    // Not sized in advance: nested lists could each claim the whole input.
    List<Object> values = new ArrayList<>();
    for (int left = count(1, 1); left > 0; left--) {
      values.add(read(element));
    }
    return List.copyOf(values);
  }

  private byte[] raw() throws MalformedContentException {
    int length = count(1, 1);
    at += length;
    return Arrays.copyOfRange(bytes, at - length, at);
  }

  private short[] shorts() throws MalformedContentException {
    short[] values = new short[count(Short.BYTES, Short.BYTES)];
    bulk(values.length * Short.BYTES).asShortBuffer().get(values);
    return values;
  }

  private int[] ints() throws MalformedContentException {
    int[] values = new int[count(1, Integer.BYTES)];
    if (values.length >= Compact.BULK) {
      bulk(values.length * Integer.BYTES).asIntBuffer().get(values);
      return values;
    }
    for (int i = 0; i < values.length; i++) {
      values[i] = integer();
    }
    return values;
  }

  private long[] longs() throws MalformedContentException {
    long[] values = new long[count(1, Long.BYTES)];
    if (values.length >= Compact.BULK) {
      bulk(values.length * Long.BYTES).asLongBuffer().get(values);
      return values;
    }
    for (int i = 0; i < values.length; i++) {
      values[i] = number();
    }
    return values;
  }

  private ByteBuffer bulk(int length) {
    at += length;
    return ByteBuffer.wrap(bytes, at - length, length).order(ByteOrder.LITTLE_ENDIAN);
  }

  /**
   * A length. Each item takes at least {@code width} bytes, or {@code bulkWidth} in a long array.
   */
  private int count(int width, int bulkWidth) throws MalformedContentException {
    int count = integer();
    if (count < 0
        || (long) count * (count < Compact.BULK ? width : bulkWidth) > bytes.length - at) {
      throw malformed("a length of " + count + " does not fit the content");
    }
    return count;
  }

  private int below(int limit) throws MalformedContentException {
    long value = number();
    if (value < 0 || value >= limit) {
      throw malformed(value + " is not in 0.." + (limit - 1));
    }
    return (int) value;
  }

  private int integer() throws MalformedContentException {
    long value = number();
    if (value != (int) value) {
      throw malformed(value + " does not fit 32 bits");
    }
    return (int) value;
  }

  private long number() throws MalformedContentException {
    long zigzag = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      int part = next();
      zigzag |= (part & 0x7FL) << shift;
      if (part < 0x80) {
        return (zigzag >>> 1) ^ -(zigzag & 1);
      }
    }
    throw malformed("a number does not fit 64 bits");
  }

  private int next() throws MalformedContentException {
    if (at == bytes.length) {
      throw malformed("the content ends too soon");
    }
    return bytes[at++] & 0xFF;
  }

  private MalformedContentException malformed(String cause) {
    return new MalformedContentException(cause + ", at byte " + at);
  }
}
