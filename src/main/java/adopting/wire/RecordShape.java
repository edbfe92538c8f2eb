package adopting.wire;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The shape of a record: named slots in the order of their declaration. */
public final class RecordShape extends Shape {
  private final String name;
  private final int tag;
  private volatile @Nullable Layout layout;

  RecordShape(Class<?> type) {
    super(Kind.RECORD, type, null);
    name = hyphenate(type.getSimpleName());
    tag = (name.hashCode() * 0x9E3779B1) >>> Short.SIZE;
  }

  /** The shape of the record that {@code value} is. */
  public static RecordShape ofValue(Object value) {
    return (RecordShape) of(value.getClass());
  }

  /** The record's simple name, hyphenated. */
  public String name() {
    return name;
  }

  /**
   * The record's components.
   *
   * @throws IllegalArgumentException if one of them is not plain data
   */
  public List<Slot> slots() {
    return List.of(slotArray());
  }

  /** Calls the canonical constructor, so a record's own checks guard what a peer sends. */
  public Object create(Object[] components) throws MalformedContentException {
    try {
      return layout().constructor.newInstance(components);
    } catch (InvocationTargetException e) {
      Throwable cause = e.getTargetException();
      if (cause instanceof Error error) {
        throw error;
      }
      throw new MalformedContentException("bad " + name + ": " + cause.getMessage(), cause);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A 16-bit hash of the name, so that adding a case to an interface changes no other tag. */
  int tag() {
    return tag;
  }

  Slot[] slotArray() {
    return layout().slots;
  }

  private Layout layout() {
    Layout known = layout;
    if (known == null) {
      known = new Layout(type());
      layout = known;
    }
    return known;
  }

  private static final class Layout {
    private final Slot[] slots;
    private final Constructor<?> constructor;

    Layout(Class<?> type) {
      RecordComponent[] components = type.getRecordComponents();
      Class<?>[] parameters = new Class<?>[components.length];
      slots = new Slot[components.length];
      try {
        for (int i = 0; i < components.length; i++) {
          parameters[i] = components[i].getType();
          slots[i] = Slot.of(type.getDeclaredField(components[i].getName()));
        }
        constructor = type.getDeclaredConstructor(parameters);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
      constructor.setAccessible(true);
    }
  }
}
