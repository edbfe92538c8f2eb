package adopting.engine.core.nogood;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Nogoods kept for when their context comes back, in a trie of assignments, so that a lookup walks
 * only the branches that fit. When the store is full its older half goes.
 */
public final class NogoodStore {
  /** A view's answer for a variable whose every value fits: the asker's own. */
  public static final int ANY = -2;

  private static final ValuedNogood[] NO_NOGOODS = {};

  /** One assignment, after those on the path to it. */
  private static final class Step {
    final int variable;
    final int value;
    final @Nullable Step sibling;
    @Nullable Step firstChild;
    ValuedNogood[] nogoods = NO_NOGOODS;

    Step(int variable, int value, @Nullable Step sibling) {
      this.variable = variable;
      this.value = value;
      this.sibling = sibling;
    }

    Step child(int nextVariable, int nextValue) {
      for (Step child = firstChild; child != null; child = child.sibling) {
        if (child.variable == nextVariable && child.value == nextValue) {
          return child;
        }
      }
      firstChild = new Step(nextVariable, nextValue, firstChild);
      return firstChild;
    }
  }

  private final int limit;
  private final Deque<Step> toVisit = new ArrayDeque<>(0);
  private Step young = root();
  private Step old = root();
  private int youngCount;

  /** A store of at most {@code limit} nogoods. */
  public NogoodStore(int limit) {
    this.limit = limit;
  }

  /** Keeps {@code nogood}, unless one on a prefix of its context says as much of its references. */
  public void add(ValuedNogood nogood) {
    if (limit == 0 || nogood.cost() == 0) {
      return;
    }
    if (youngCount >= Math.max(1, limit / 2)) {
      old = limit > 1 ? young : root();
      young = root();
      youngCount = 0;
    }
    Context context = nogood.context();
    Step step = young;
    for (int i = 0; !subsumes(step, nogood); i++) {
      if (i == context.size()) {
        file(step, nogood);
        return;
      }
      step = step.child(context.variables()[i], context.values()[i]);
    }
  }

  /**
   * Hands over every nogood whose context agrees with {@code view}, which gives a variable's value,
   * {@link Context#ABSENT} or {@link #ANY}. The visitor must not use this store.
   */
  public void forEachFitting(IntUnaryOperator view, Consumer<ValuedNogood> visitor) {
    toVisit.push(young);
    toVisit.push(old);
    while (!toVisit.isEmpty()) {
      Step step = toVisit.pop();
      for (ValuedNogood nogood : step.nogoods) {
        visitor.accept(nogood);
      }
      for (Step child = step.firstChild; child != null; child = child.sibling) {
        int value = view.applyAsInt(child.variable);
        if (value == child.value || value == ANY) {
          toVisit.push(child);
        }
      }
    }
  }

  /** A store with the nogoods that still hold after the constraints of {@code touched} changed. */
  public NogoodStore without(NodeSet touched) {
    NogoodStore kept = new NogoodStore(limit);
    forEachFitting(
        variable -> ANY,
        nogood -> {
          if (!nogood.references().intersects(touched)) {
            kept.add(nogood);
          }
        });
    return kept;
  }

  private static boolean subsumes(Step step, ValuedNogood nogood) {
    for (ValuedNogood stored : step.nogoods) {
      if (saysAsMuch(stored, nogood)) {
        return true;
      }
    }
    return false;
  }

  private void file(Step step, ValuedNogood nogood) {
    ValuedNogood[] kept = new ValuedNogood[step.nogoods.length + 1];
    int count = 0;
    for (ValuedNogood stored : step.nogoods) {
      if (!saysAsMuch(nogood, stored)) {
        kept[count++] = stored;
      }
    }
    kept[count++] = nogood;
    youngCount += count - step.nogoods.length;
    step.nogoods = count == kept.length ? kept : Arrays.copyOf(kept, count);
  }

  private static boolean saysAsMuch(ValuedNogood one, ValuedNogood other) {
    return one.cost() >= other.cost() && other.references().containsAll(one.references());
  }

  private static Step root() {
    return new Step(Context.ABSENT, Context.ABSENT, null);
  }
}
