package adopting.wire;

import adopting.engine.core.message.Message;

/**
 * The compact language: a value's slots in order, with no names.
 *
 * <p>Numbers are zigzag varints. Strings (UTF-8), lists and arrays follow their length; an array of
 * {@value #BULK} numbers or more is copied at fixed width, little-endian. An enum is its ordinal,
 * an optional is a list of at most one, and a case of a sealed interface follows two bytes that
 * hash its name. A record without slots is a zero, so every value takes at least a byte.
 */
public final class Compact {
  /** The deepest nesting of records. A default thread stack holds twice as many. */
  public static final int MAX_DEPTH = 400;

  static final int BULK = 256;

  private static final Shape MESSAGE = Shape.of(Message.class);

  private Compact() {}

  /**
   * The bytes of {@code value}.
   *
   * @throws IllegalArgumentException if it is not plain data, or is too deep or too large
   */
  public static <T> byte[] encode(Class<T> type, T value) {
    return encode(Shape.of(type), value);
  }

  /** As {@link #encode(Class, Object)}, for a value known to have {@code shape}. */
  public static byte[] encode(Shape shape, Object value) {
    return CompactWriter.encode(shape, value);
  }

  /** The value that fills {@code bytes}. Only records that {@code type} declares are created. */
  public static <T> T decode(Class<T> type, byte[] bytes) throws MalformedContentException {
    return type.cast(decode(Shape.of(type), bytes));
  }

  /** As {@link #decode(Class, byte[])}, for a value of {@code shape}. */
  public static Object decode(Shape shape, byte[] bytes) throws MalformedContentException {
    return decode(shape, bytes, Integer.MAX_VALUE);
  }

  /** Decodes at most {@code mostTerms} values, each of which may take one byte but be an object. */
  public static Object decode(Shape shape, byte[] bytes, int mostTerms)
      throws MalformedContentException {
    return new CompactReader(bytes, mostTerms).readWhole(shape);
  }

  /** The length of {@code encode(Message.class, message)}, found without writing it. */
  public static int size(Message message) {
    return CompactWriter.size(MESSAGE, message);
  }

  /** The length of {@code encode(type, value)}. */
  public static <T> int size(Class<T> type, T value) {
    return CompactWriter.size(Shape.of(type), value);
  }
}
