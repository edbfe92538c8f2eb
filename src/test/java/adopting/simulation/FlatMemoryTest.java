package adopting.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.engine.plan.Ordering;
import adopting.engine.plan.Plan;
import adopting.engine.plan.Variant;
import adopting.testing.Colourings;
import adopting.testing.Run;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Theorem 10, and the simulator's part in it: what a search holds does not grow as it runs. */
class FlatMemoryTest {
  private static final Plan LONG_SEARCH =
      Colourings.plan(Colourings.random(1, 20, 3, 0.8, 1), Variant.YOS, Ordering.RANDOM);

  @Test
  void thirtyTimesTheMessagesNeedLittleMoreMemory() throws IllegalAccessException {
    assertThat(heldAfter(300_000)).isLessThan(2 * heldAfter(10_000));
  }

  @Test
  @Tag("slow")
  void tenMillionMessagesNeedLittleMoreThanTenThousand() throws IllegalAccessException {
    assertThat(heldAfter(10_000_000)).isLessThan(2 * heldAfter(10_000));
  }

  /** The objects and array cells that a runtime can reach when it is stopped. */
  private static long heldAfter(long messages) throws IllegalAccessException {
    SimulatedRuntime runtime = new SimulatedRuntime(new Latency(150, 250), 0);
    assertThat(Run.of(LONG_SEARCH, runtime, false, messages).quiescent()).isFalse();
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> toVisit = new ArrayDeque<>(List.of(runtime));
    long held = 0;
    while (!toVisit.isEmpty()) {
      Object object = toVisit.pop();
      held += 1 + (object.getClass().isArray() ? Array.getLength(object) : 0);
      for (Object next : heldBy(object)) {
        if (next != null && seen.add(next)) {
          toVisit.push(next);
        }
      }
    }
    return held;
  }

  private static Collection<?> heldBy(Object object) throws IllegalAccessException {
    if (object instanceof Object[] array) {
      return Arrays.asList(array);
    } else if (object instanceof Collection<?> collection) {
      return collection;
    } else if (object instanceof Map<?, ?> map) {
      return map.values();
    } else if (object instanceof Optional<?> optional) {
      return optional.stream().toList();
    }
    List<Object> held = new ArrayList<>();
    if (object.getClass().getName().startsWith("adopting.")) {
      for (Field field : object.getClass().getDeclaredFields()) {
        if (!field.getType().isPrimitive() && !Modifier.isStatic(field.getModifiers())) {
          field.setAccessible(true);
          held.add(field.get(object));
        }
      }
    }
    return held;
  }
}
