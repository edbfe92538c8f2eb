package adopting.wire;

import java.lang.reflect.Field;

/** One component of a record. Fields are read by reflection, which costs nothing to set up. */
public final class Slot {
  private final Field field;
  private final Shape shape;
  private final String name;

  Slot(Field field) {
    this.field = field;
    this.shape = Shape.of(field.getGenericType());
    this.name = Shape.hyphenate(field.getName());
    field.setAccessible(true);
  }

  /** The component's name, hyphenated. */
  public String name() {
    return name;
  }

  public Shape shape() {
    return shape;
  }

  /** This component of {@code owner}, boxed if it is primitive. */
  public Object get(Object owner) {
    try {
      Object value = field.get(owner);
      if (value == null) {
        throw new IllegalArgumentException(field + " is null; plain data uses Optional");
      }
      return value;
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Whether {@link #number} can read it. */
  boolean isUnboxedNumber() {
    return field.getType() == int.class || field.getType() == long.class;
  }

  long number(Object owner) {
    try {
      return field.getLong(owner);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
