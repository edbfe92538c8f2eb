package adopting.engine.sweep;

import adopting.engine.core.Outbox;
import adopting.engine.core.message.MessageKind;

/** What an agent's sweeps have done, for the metrics and for the schedule. */
public final class WorkCounter {
  private long checks;
  private long messages;
  private long chain;

  /** Counts cost entries that were read. */
  public void checks(long count) {
    checks += count;
  }

  /** Counts the messages that one variable's step sent, which may all follow those before. */
  public void step(int sent) {
    messages += sent;
    chain++;
  }

  /** Counts messages that travel in a batch. */
  public void batched(int sent) {
    messages += sent;
  }

  public long checks() {
    return checks;
  }

  /** Adds the messages since the last call to the node's counters. */
  void flush(MessageKind kind, Outbox outbox) {
    outbox.count(kind, messages, chain);
    messages = 0;
    chain = 0;
  }
}
