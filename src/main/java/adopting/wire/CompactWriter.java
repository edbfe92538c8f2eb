package adopting.wire;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes one value, or only counts its bytes. One walk does both, so the two cannot disagree. */
final class CompactWriter {
  private final byte @Nullable [] bytes;
  private long length;
  private int depth;

  /** Without {@code bytes} it only counts. */
  private CompactWriter(byte @Nullable [] bytes) {
    this.bytes = bytes;
  }

  static int size(Shape shape, Object value) {
    CompactWriter counter = new CompactWriter(null);
    counter.write(shape, value);
    if (counter.length > Integer.MAX_VALUE - Long.BYTES) {
      throw new IllegalArgumentException(
          "a value of " + counter.length + " bytes is too large to send");
    }
    return (int) counter.length;
  }

  static byte[] encode(Shape shape, Object value) {
    byte[] bytes = new byte[size(shape, value)];
    new CompactWriter(bytes).write(shape, value);
    return bytes;
  }

  private void write(Shape shape, Object value) {
    switch (shape.kind()) {
      case INT, LONG -> number(((Number) value).longValue());
      case BOOLEAN -> number((Boolean) value ? 1 : 0);
      case STRING -> raw(((String) value).getBytes(StandardCharsets.UTF_8));
      case ENUM -> number(((Enum<?>) value).ordinal());
      case BYTES -> raw((byte[]) value);
      case SHORTS -> shorts((short[]) value);
      case INTS -> ints((int[]) value);
      case LONGS -> longs((long[]) value);
      case LIST -> list(shape.element(), (List<?>) value);
      case OPTIONAL -> optional(shape.element(), (Optional<?>) value);
      case RECORD -> slots((RecordShape) shape, value);
      case CHOICE -> tagged(RecordShape.ofValue(value), value);
    }
  }

  private void tagged(RecordShape shape, Object value) {
    put(shape.tag());
    put(shape.tag() >> Byte.SIZE);
    slots(shape, value);
  }

  private void slots(RecordShape shape, Object value) {
    if (++depth > Compact.MAX_DEPTH) {
      throw new IllegalArgumentException("records are nested over " + Compact.MAX_DEPTH + " deep");
    }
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
    depth--;
  }

  private void list(Shape element, List<?> values) {
    number(values.size());
    for (Object value : values) {
      write(element, value);
    }
  }

  private void optional(Shape element, Optional<?> value) {
    list(element, value.isPresent() ? List.of(value.get()) : List.of());
  }

  private void raw(byte[] values) {
    bulk(values.length, Byte.BYTES, buffer -> buffer.put(values));
  }

  private void shorts(short[] values) {
    bulk(values.length, Short.BYTES, buffer -> buffer.asShortBuffer().put(values));
  }

  private void ints(int[] values) {
    if (values.length >= Compact.BULK) {
      bulk(values.length, Integer.BYTES, buffer -> buffer.asIntBuffer().put(values));
      return;
    }
    number(values.length);
    for (int value : values) {
      number(value);
    }
  }

  private void longs(long[] values) {
    if (values.length >= Compact.BULK) {
      bulk(values.length, Long.BYTES, buffer -> buffer.asLongBuffer().put(values));
      return;
    }
    number(values.length);
    for (long value : values) {
      number(value);
    }
  }

  private void bulk(int count, int width, Consumer<ByteBuffer> copy) {
    number(count);
    if (bytes != null) {
      copy.accept(ByteBuffer.wrap(bytes, (int) length, count * width).order(LITTLE_ENDIAN));
    }
    length += (long) count * width;
  }

  private void number(long value) {
    long zigzag = (value << 1) ^ (value >> (Long.SIZE - 1));
    for (; (zigzag & ~0x7FL) != 0; zigzag >>>= 7) {
      put(zigzag | 0x80);
    }
    put(zigzag);
  }

  private void put(long lowByte) {
    if (bytes != null) {
      bytes[(int) length] = (byte) lowByte;
    }
    length++;
  }
}
