package adopting.wire;

import java.util.List;
import java.util.Optional;
import java.util.RandomAccess;

/** Counts the bytes that {@link CompactWriter} would write. */
final class CompactSize {
  private CompactSize() {}

  static long of(Shape shape, Object value, int depth) {
    return switch (shape.kind()) {
      case INT, LONG -> number(((Number) value).longValue());
      case BOOLEAN -> 1;
      case STRING -> counted(utf8Length((String) value), 1);
      case ENUM -> number(((Enum<?>) value).ordinal());
      case BYTES -> counted(((byte[]) value).length, 1);
      case SHORTS -> counted(((short[]) value).length, Short.BYTES);
      case INTS -> ints((int[]) value);
      case LONGS -> longs((long[]) value);
      case LIST -> list(((Shape.Container) shape).element(), (List<?>) value, depth);
      case OPTIONAL -> optional(((Shape.Container) shape).element(), (Optional<?>) value, depth);
      case RECORD -> slots((RecordShape) shape, value, depth);
      case CHOICE -> Short.BYTES + slots(((ChoiceShape) shape).caseOf(value), value, depth);
    };
  }

  private static long slots(RecordShape shape, Object value, int depth) {
    if (depth >= Compact.MAX_DEPTH) {
      throw new IllegalArgumentException("records are nested over " + Compact.MAX_DEPTH + " deep");
    }
    long size = 0;
    for (Slot slot : shape.slotArray()) {
      size +=
          slot.isUnboxedNumber()
              ? number(slot.number(value))
              : of(slot.shape(), slot.get(value), depth + 1);
    }
    return Math.max(size, 1);
  }

  private static long list(Shape element, List<?> values, int depth) {
    List<?> indexed = values instanceof RandomAccess ? values : List.copyOf(values);
    long size = number(indexed.size());
    for (int i = 0; i < indexed.size(); i++) {
      size += of(element, indexed.get(i), depth);
    }
    return size;
  }

  private static long optional(Shape element, Optional<?> value, int depth) {
    return 1 + (value.isPresent() ? of(element, value.get(), depth) : 0);
  }

  private static long ints(int[] values) {
    if (values.length >= Compact.BULK) {
      return counted(values.length, Integer.BYTES);
    }
    int size = number(values.length);
    for (int value : values) {
      size += number(value);
    }
    return size;
  }

  private static long longs(long[] values) {
    if (values.length >= Compact.BULK) {
      return counted(values.length, Long.BYTES);
    }
    int size = number(values.length);
    for (long value : values) {
      size += number(value);
    }
    return size;
  }

  private static long counted(long count, int width) {
    return number(count) + count * width;
  }

  private static int number(long value) {
    int bits = Long.SIZE - Long.numberOfLeadingZeros(Compact.zigzag(value) | 1);
    return (bits + 6) / 7;
  }

  private static long utf8Length(String text) {
    long length = 0;
    int at = 0;
    while (at < text.length()) {
      int point = text.codePointAt(at);
      at += Character.charCount(point);
      if (point > Character.MAX_VALUE) {
        length += 4;
      } else if (point < 0x80 || Character.isSurrogate((char) point)) {
        length += 1; // Java writes half a pair as a question mark.
      } else {
        length += point < 0x800 ? 2 : 3;
      }
    }
    return length;
  }
}
