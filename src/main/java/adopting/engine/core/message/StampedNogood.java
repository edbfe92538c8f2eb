package adopting.engine.core.message;

import adopting.engine.core.nogood.ValuedNogood;

/**
 * A nogood as it travels.
 *
 * @param stamps for each assignment of the context, the count of changes that its owner had made
 */
public record StampedNogood(ValuedNogood nogood, long[] stamps) {
  public StampedNogood {
    if (stamps.length != nogood.context().size()) {
      throw new IllegalArgumentException("a nogood needs one stamp for each assignment");
    }
  }
}
