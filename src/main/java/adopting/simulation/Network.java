package adopting.simulation;

import adopting.engine.core.message.Envelope;

/** The messages in flight. Each channel delivers in the order of sending. */
public interface Network {
  void post(Envelope envelope);

  boolean isEmpty();

  /** Takes the next message to arrive, and moves the clock to its arrival. */
  Envelope take();

  /** Whether another message arrives at this very instant. */
  boolean hasArrival();

  long nowMillis();
}
