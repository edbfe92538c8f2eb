package adopting.jade.launcher.job;

import adopting.engine.core.message.Envelope;
import adopting.engine.core.message.Notice;
import java.util.List;
import java.util.Optional;

/** What the launcher's thread tells the thread of a job. */
sealed interface JobEvent {
  record Notices(List<Notice> notices, List<Envelope> traced) implements JobEvent {}

  record Restarted() implements JobEvent {}

  /** The search is over; {@code values} has each node's, if any had started. */
  record SearchEnded(boolean quiescent, Optional<int[]> values) implements JobEvent {}

  record Evaluated(int queryId, long cost) implements JobEvent {}

  record Failed(String cause) implements JobEvent {}
}
