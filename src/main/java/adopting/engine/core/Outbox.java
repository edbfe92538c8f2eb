package adopting.engine.core;

import adopting.engine.core.message.Message;
import adopting.engine.core.message.Notice;
import adopting.engine.core.table.ParallelExecutor;

/** What a runtime offers to a node. */
public interface Outbox extends ParallelExecutor {
  /** Sends to another node, never to the sender itself. */
  void send(int to, Message message);

  /** Tells the launcher. */
  void announce(Notice notice);
}
