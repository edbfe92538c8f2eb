package adopting.engine.core;

import adopting.engine.core.message.Message;

/**
 * One variable's state machine. A runtime calls it from one thread at a time, and delivers each
 * channel's messages once and in order. It calls {@link #think} once at the start, before any
 * message, and again after every {@link #receive}, or after all that wait if the node {@link
 * #drains}.
 */
public interface Node {
  void receive(int from, Message message, Outbox outbox);

  /**
   * Acts on what was received, for a short while.
   *
   * @return true if there is more to do, so that it must be called again even without a message
   */
  boolean think(Outbox outbox);

  /** Whether this node prefers all waiting messages before it thinks. */
  boolean drains();

  /** The index of the value that it holds now. */
  int value();

  /** The constraint checks that it has made in this search. */
  long checks();
}
