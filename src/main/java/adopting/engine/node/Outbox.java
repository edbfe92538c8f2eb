package adopting.engine.node;

import adopting.engine.message.Message;
import adopting.engine.message.Notice;
import java.util.function.IntConsumer;

/** What a runtime offers to a node. */
public interface Outbox {
  /** Sends to another node, never to the sender itself. */
  void send(int to, Message message);

  /** Tells the launcher. */
  void announce(Notice notice);

  /** Runs {@code task} on {@code 0..count-1}, on several threads if the runtime has them. */
  default void inParallel(int count, IntConsumer task) {
    for (int i = 0; i < count; i++) {
      task.accept(i);
    }
  }
}
