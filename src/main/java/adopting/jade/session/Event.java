package adopting.jade.session;

import adopting.engine.core.message.Envelope;
import adopting.engine.core.message.Notice;
import java.util.List;
import java.util.Optional;

/** What the launcher's thread tells the thread of a job. */
sealed interface Event {
  record News(List<Notice> notices, List<Envelope> traced) implements Event {}

  record Restarted() implements Event {}

  /** The search is over; {@code values} has each node's, if any had started. */
  record Ended(boolean quiescent, Optional<int[]> values) implements Event {}

  record Priced(int ticket, long cost) implements Event {}

  record Failed(String cause) implements Event {}
}
