package adopting.jade.worker;

import adopting.engine.plan.Share;
import java.util.Optional;

/** The agent in which nodes run, as far as they depend on it. It is called on its own thread. */
@FunctionalInterface
public interface PrivateCostProvider {
  /** The share with real costs in place of those that could not travel or must not. */
  Share reveal(Share share);

  /** The launcher released a participant, or {@code trouble} says why it was given up for dead. */
  default void ended(Optional<String> trouble) {}
}
