package adopting.engine.core;

import adopting.engine.core.message.Message;
import adopting.engine.core.message.MessageKind;
import adopting.engine.core.message.Notice;
import adopting.engine.core.table.ParallelExecutor;

/** What a runtime offers to a node. */
public interface Outbox extends ParallelExecutor {
  /** Sends to a node. A message to the sender itself goes from one of its phases to another. */
  void send(int to, Message message);

  /**
   * Counts messages that were written straight into another variable's state, or packed in a batch.
   *
   * @param chain the length of the longest causal chain among them, or more
   */
  void count(MessageKind kind, long messages, long chain);

  /** Tells the launcher. */
  void announce(Notice notice);
}
