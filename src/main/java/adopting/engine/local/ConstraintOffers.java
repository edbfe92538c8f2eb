package adopting.engine.local;

import adopting.engine.core.cost.Factor;
import adopting.engine.core.message.LocalMessage.Offer;
import adopting.engine.plan.Share;
import java.util.Arrays;

/**
 * One constraint's part in an episode, played by its enforcer: it gives each of its variables a
 * turn, sweep after sweep. Every constraint takes its variables in the same global order, so no two
 * neighbours move at once and nobody waits in a circle.
 */
final class ConstraintOffers {
  private static final long[] NO_COSTS = {};
  private static final int SCRAMBLE = 0x9E3779B9;

  private final Factor factor;
  private final int position;
  private final int[] places;
  private final int[] sizes;
  private final int[] tuple;
  private long taken;
  private long wanted;

  ConstraintOffers(Share share, int position) {
    this.position = position;
    factor = share.factors().get(position);
    int[] scope = factor.scope();
    // Node ids follow the tree's long paths; scrambled, they let far more variables move at once.
    long[] keys = new long[scope.length];
    for (int i = 0; i < scope.length; i++) {
      int scrambled = scope[i] * SCRAMBLE;
      keys[i] = (long) scrambled << Integer.SIZE | i;
    }
    Arrays.sort(keys);
    places = new int[scope.length];
    sizes = new int[scope.length];
    tuple = new int[scope.length];
    for (int i = 0; i < scope.length; i++) {
      places[i] = (int) keys[i];
      sizes[i] = share.sizeOf(scope[places[i]]);
    }
  }

  void begin(int sweeps) {
    taken = 0;
    wanted = (long) sweeps * places.length;
  }

  boolean isOver() {
    return taken == wanted;
  }

  /** The variable whose turn it is. */
  int variable() {
    return factor.scope()[places[turn()]];
  }

  /** The costs of its values; none in the first sweep, which only gathers the starting values. */
  Offer offer() {
    if (taken < places.length) {
      return new Offer(position, NO_COSTS);
    }
    long[] costs = new long[sizes[turn()]];
    for (int value = 0; value < costs.length; value++) {
      tuple[places[turn()]] = value;
      costs[value] = cost();
    }
    return new Offer(position, costs);
  }

  void take(int value) {
    tuple[places[turn()]] = value;
    taken++;
  }

  long cost() {
    return factor.function().cost(tuple);
  }

  private int turn() {
    return (int) (taken % places.length);
  }
}
