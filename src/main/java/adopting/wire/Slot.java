package adopting.wire;

import java.lang.reflect.Field;

/**
 * One component of a record. Fields are read by reflection, which costs nothing to set up.
 *
 * @param name the component's name, hyphenated
 */
public record Slot(String name, Shape shape, Field field) {
  static Slot of(Field field) {
    field.setAccessible(true);
    return new Slot(Shape.hyphenate(field.getName()), Shape.of(field.getGenericType()), field);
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
