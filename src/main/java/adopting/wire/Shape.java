package adopting.wire;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The structure of a type of plain data. A record's slots and an interface's cases are derived when
 * first asked for, so types may be recursive and an unused one costs nothing.
 */
public sealed class Shape permits RecordShape, ChoiceShape {
  /** What a value is made of. */
  public enum Kind {
    INT,
    LONG,
    BOOLEAN,
    STRING,
    ENUM,
    BYTES,
    SHORTS,
    INTS,
    LONGS,

    LIST,

    OPTIONAL,
    /** The shape is a {@link RecordShape}. */
    RECORD,
    /** The shape is a {@link ChoiceShape}. */
    CHOICE
  }

  private static final ClassValue<Shape> SHAPES =
      new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
          if (type.isRecord()) {
            return new RecordShape(type);
          }
          return type.isInterface() && type.isSealed()
              ? new ChoiceShape(type)
              : new Shape(kindOf(type), type, null);
        }
      };

  private final Kind kind;
  private final Class<?> type;
  private final @Nullable Shape element;
  private final List<Object> constants;

  Shape(Kind kind, Class<?> type, @Nullable Shape element) {
    this.kind = kind;
    this.type = type;
    this.element = element;
    this.constants = type.isEnum() ? List.of((Object[]) type.getEnumConstants()) : List.of();
  }

  /**
   * The shape of {@code type}.
   *
   * @throws IllegalArgumentException if it is not plain data
   */
  public static Shape of(Type type) {
    if (type instanceof Class<?> plain) {
      return SHAPES.get(plain);
    }
    if (type instanceof ParameterizedType generic) {
      Type element = generic.getActualTypeArguments()[0];
      if (generic.getRawType().equals(List.class)) {
        return new Shape(Kind.LIST, List.class, of(element));
      }
      if (generic.getRawType().equals(Optional.class)) {
        return new Shape(Kind.OPTIONAL, Optional.class, of(element));
      }
    }
    throw notPlain(type);
  }

  public final Kind kind() {
    return kind;
  }

  public final Class<?> type() {
    return type;
  }

  /** What a list or an optional holds. */
  public final Shape element() {
    return Objects.requireNonNull(element);
  }

  /** An enum's constants, in order. */
  public final List<Object> constants() {
    return constants;
  }

  /** A Java name as other languages write it: {@code AddLink} and {@code ADD_LINK} are add-link. */
  public static String hyphenate(String name) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char letter = name.charAt(i);
      if (i > 0 && Character.isUpperCase(letter) && Character.isLowerCase(name.charAt(i - 1))) {
        text.append('-');
      }
      text.append(letter == '_' ? '-' : Character.toLowerCase(letter));
    }
    return text.toString();
  }

  private static IllegalArgumentException notPlain(Type type) {
    return new IllegalArgumentException(type.getTypeName() + " is not plain data");
  }

  private static Kind kindOf(Class<?> type) {
    return switch (type.getName()) {
      case "int", "java.lang.Integer" -> Kind.INT;
      case "long", "java.lang.Long" -> Kind.LONG;
      case "boolean", "java.lang.Boolean" -> Kind.BOOLEAN;
      case "java.lang.String" -> Kind.STRING;
      case "[B" -> Kind.BYTES;
      case "[S" -> Kind.SHORTS;
      case "[I" -> Kind.INTS;
      case "[J" -> Kind.LONGS;
      default -> {
        if (!type.isEnum()) {
          throw notPlain(type);
        }
        yield Kind.ENUM;
      }
    };
  }
}
