package adopting.engine.core;

import adopting.engine.core.message.Message;

/** One technique of a {@code tuned} node. Phases never call each other. */
public interface Phase {
  /** Is shown every message for the node, and takes those that concern it. */
  void receive(int from, Message message, Outbox outbox);

  /**
   * Does a bounded amount of work.
   *
   * @return true if there is more to do without another message
   */
  boolean step(Outbox outbox);

  /** The constraint checks that it has made. */
  long checks();
}
