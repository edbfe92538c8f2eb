package adopting.engine.node;

import adopting.engine.message.Message;
import adopting.engine.message.Notice;
import adopting.engine.table.Workers;

/** What a runtime offers to a node. */
public interface Outbox extends Workers {
  /** Sends to another node, never to the sender itself. */
  void send(int to, Message message);

  /** Tells the launcher. */
  void announce(Notice notice);
}
