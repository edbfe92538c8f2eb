package adopting.jade.compat;

import jade.core.Agent;
import java.lang.reflect.Field;

/** Access to what JADE has no API for. */
final class PrivateFields {
  private PrivateFields() {}

  static Field field(Class<?> type, String name) throws NoSuchFieldException {
    Field field = type.getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }

  /** The container that runs {@code agent}. */
  static Object containerOf(Agent agent) throws ReflectiveOperationException {
    return field(Agent.class, "myToolkit").get(agent);
  }
}
