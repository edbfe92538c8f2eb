package adopting.engine.core.nogood;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NogoodStoreTest {
  @Property(tries = 200, seed = "1")
  void findsOnlyFittingNogoodsAndLosesNoneThatSaysMore(@ForAll long seed) {
    Random random = new Random(seed);
    NogoodStore store = new NogoodStore(1000);
    List<ValuedNogood> all = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      Context context = Context.of(some(random, 5), variable -> random.nextInt(2));
      NodeSet references = NodeSet.of(some(random, 3)).union(NodeSet.of(9));
      all.add(new ValuedNogood(references, 1 + random.nextInt(5), context));
      store.add(all.get(i));
    }
    int[] view = random.ints(5, 0, 2).toArray();
    List<ValuedNogood> found = fitting(store, variable -> view[variable]);
    all.removeIf(nogood -> !nogood.context().fits(variable -> view[variable]));
    assertThat(found).isSubsetOf(all);
    for (ValuedNogood nogood : all) {
      assertThat(found)
          .anyMatch(
              kept ->
                  kept.cost() >= nogood.cost()
                      && members(nogood.references()).containsAll(members(kept.references())));
    }
  }

  @Test
  void keepsTheNewestWithinItsLimit() {
    NogoodStore store = new NogoodStore(10);
    for (int value = 0; value < 100; value++) {
      store.add(new ValuedNogood(NodeSet.of(1), 1, new Context(new int[] {0}, new int[] {value})));
    }
    assertThat(fitting(store, variable -> NogoodStore.ANY))
        .hasSizeBetween(5, 10)
        .allMatch(nogood -> nogood.context().valueOf(0) >= 90);
  }

  @Test
  void aChangeDropsJustTheNogoodsThatReferToIt() {
    NogoodStore store = new NogoodStore(10);
    ValuedNogood untouched =
        new ValuedNogood(NodeSet.of(2, 4), 1, new Context(new int[] {0}, new int[] {0}));
    store.add(untouched);
    store.add(new ValuedNogood(NodeSet.of(2, 3), 1, new Context(new int[] {0}, new int[] {1})));
    assertThat(fitting(store.without(NodeSet.of(3)), variable -> NogoodStore.ANY))
        .containsExactly(untouched);
  }

  @Property(tries = 300, seed = "2")
  void setsOfReferencesBehaveAsSets(@ForAll long seed) {
    Random random = new Random(seed);
    int[] left = some(random, 7);
    int[] right = some(random, 7);
    Set<Integer> a = IntStream.of(left).boxed().collect(Collectors.toSet());
    Set<Integer> b = IntStream.of(right).boxed().collect(Collectors.toSet());
    assertThat(NodeSet.of(left).containsAll(NodeSet.of(right))).isEqualTo(a.containsAll(b));
    assertThat(NodeSet.of(left).intersects(NodeSet.of(right)))
        .isEqualTo(a.stream().anyMatch(b::contains));
    NodeSet union = NodeSet.of(left).union(NodeSet.of(right));
    for (int node = 0; node < 8; node++) {
      assertThat(union.contains(node)).isEqualTo(a.contains(node) || b.contains(node));
    }
  }

  private static int[] some(Random random, int below) {
    return IntStream.range(0, below).filter(member -> random.nextBoolean()).toArray();
  }

  private static Set<Integer> members(NodeSet set) {
    return IntStream.of(set.toArray()).boxed().collect(Collectors.toSet());
  }

  private static List<ValuedNogood> fitting(NogoodStore store, IntUnaryOperator view) {
    List<ValuedNogood> found = new ArrayList<>();
    store.forEachFitting(view, found::add);
    return found;
  }
}
