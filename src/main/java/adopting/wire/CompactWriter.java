package adopting.wire;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** Writes one value into an array of exactly its size. */
final class CompactWriter {
  private final byte[] bytes;
  private int at;

  CompactWriter(int size) {
    bytes = new byte[size];
  }

  byte[] bytes() {
    return bytes;
  }

  void write(Shape shape, Object value) {
    switch (shape.kind()) {
      case INT, LONG -> number(((Number) value).longValue());
      case BOOLEAN -> number((Boolean) value ? 1 : 0);
      case STRING -> raw(((String) value).getBytes(StandardCharsets.UTF_8));
      case ENUM -> number(((Enum<?>) value).ordinal());
      case BYTES -> raw((byte[]) value);
      case SHORTS -> shorts((short[]) value);
      case INTS -> ints((int[]) value);
      case LONGS -> longs((long[]) value);
      case LIST -> list((Shape.Container) shape, (List<?>) value);
      case OPTIONAL -> optional((Shape.Container) shape, (Optional<?>) value);
      case RECORD -> slots((RecordShape) shape, value);
      case CHOICE -> tagged(((ChoiceShape) shape).caseOf(value), value);
    }
  }

  private void tagged(RecordShape shape, Object value) {
    bytes[at++] = (byte) shape.tag();
    bytes[at++] = (byte) (shape.tag() >> Byte.SIZE);
    slots(shape, value);
  }

  private void slots(RecordShape shape, Object value) {
    Slot[] slots = shape.slotArray();
    if (slots.length == 0) {
      number(0);
    }
    for (Slot slot : slots) {
      if (slot.isUnboxedNumber()) {
        number(slot.number(value));
      } else {
        write(slot.shape(), slot.get(value));
      }
    }
  }

  private void list(Shape.Container shape, List<?> values) {
    number(values.size());
    for (Object value : values) {
      write(shape.element(), value);
    }
  }

  private void optional(Shape.Container shape, Optional<?> value) {
    list(shape, value.isPresent() ? List.of(value.get()) : List.of());
  }

  private void raw(byte[] values) {
    number(values.length);
    System.arraycopy(values, 0, bytes, at, values.length);
    at += values.length;
  }

  private void shorts(short[] values) {
    number(values.length);
    bulk(values.length * Short.BYTES).asShortBuffer().put(values);
  }

  private void ints(int[] values) {
    number(values.length);
    if (values.length >= Compact.BULK) {
      bulk(values.length * Integer.BYTES).asIntBuffer().put(values);
      return;
    }
    for (int value : values) {
      number(value);
    }
  }

  private void longs(long[] values) {
    number(values.length);
    if (values.length >= Compact.BULK) {
      bulk(values.length * Long.BYTES).asLongBuffer().put(values);
      return;
    }
    for (long value : values) {
      number(value);
    }
  }

  private ByteBuffer bulk(int length) {
    at += length;
    return ByteBuffer.wrap(bytes, at - length, length).order(ByteOrder.LITTLE_ENDIAN);
  }

  private void number(long value) {
    long rest = Compact.zigzag(value);
    while ((rest & ~0x7FL) != 0) {
      bytes[at++] = (byte) (rest | 0x80);
      rest >>>= 7;
    }
    bytes[at++] = (byte) rest;
  }
}
