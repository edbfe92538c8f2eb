package adopting.jade.compat;

import jade.core.Agent;
import jade.util.leap.HashMap;
import jade.util.leap.Map;
import java.lang.reflect.Field;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;

/**
 * Makes the main container's table of agents safe for solvers that start and end together.
 *
 * <p>JADE reads that table under a lock but writes it without one. Concurrent births and deaths
 * corrupt it within some thousands of agents, and every AMS search fails from then on. No API
 * reaches it, so it is swapped by reflection for one that also writes under the lock.
 */
public final class AgentTableLock {
  private AgentTableLock() {}

  /** Has no effect unless {@code agent} lives in the main container. */
  public static void install(Agent agent) {
    try {
      Object container = PrivateFields.containerOf(agent);
      Object main = PrivateFields.field(container.getClass(), "myMainContainer").get(container);
      if (main != null) {
        swap(PrivateFields.field(main.getClass(), "platformAgents").get(main));
      }

    } catch (ReflectiveOperationException | RuntimeException e) {
      LogManager.getLogger(AgentTableLock.class).debug("This JADE keeps its agents another way", e);
    }
  }

  private static void swap(Object table) throws ReflectiveOperationException {
    Field agents = PrivateFields.field(table.getClass(), "agents");
    synchronized (table) {
      if (agents.get(table) instanceof Map unlocked && !(unlocked instanceof SynchronizedMap)) {
        SynchronizedMap locked = new SynchronizedMap();
        // Shared and not copied, so that a write under way is not lost.
        Field entries = PrivateFields.field(HashMap.class, "realHiddenMap");
        entries.set(locked, entries.get(unlocked));
        agents.set(table, locked);
      }
    }
  }

  @SuppressWarnings("serial")
  private static final class SynchronizedMap extends HashMap {
    @Override
    public synchronized @Nullable Object put(Object name, Object row) {
      return super.put(name, row);
    }

    @Override
    public synchronized @Nullable Object remove(Object name) {
      return super.remove(name);
    }
  }
}
