package adopting.jade.launcher.request;

import jade.lang.acl.ACLMessage;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The time limit of a request, as values of {@code nanoTime}.
 *
 * @param stopAt when its search is told to stop
 * @param answerAt when it is answered, whether or not the search has stopped
 */
record ReplyDeadline(long stopAt, long answerAt) {
  /** How far past its {@code timeout} a request may run, for reading and for stopping. */
  private static final long OVERRUN_MILLIS = 3500;

  private static final long READING_MILLIS = 500;

  /** How long before its {@code :reply-by} a search stops, unless that is over half of its time. */
  private static final long STOPPING_MILLIS = 1500;

  private static final long LONGEST_MILLIS = TimeUnit.DAYS.toMillis(36_500);

  /** The earlier of a request's {@code :reply-by} and its time limit, if it has either. */
  static Optional<ReplyDeadline> of(ACLMessage request, Optional<Duration> timeout) {
    long queued =
        request.getPostTimeStamp() > 0
            ? Math.max(0, System.currentTimeMillis() - request.getPostTimeStamp())
            : 0;
    Optional<ReplyDeadline> byTimeout =
        timeout
            .map(limit -> Math.min(TimeUnit.MILLISECONDS.convert(limit), LONGEST_MILLIS) - queued)
            .map(left -> after(left + READING_MILLIS, left + OVERRUN_MILLIS));
    Optional<ReplyDeadline> byReplyBy =
        millisLeft(request)
            .map(
                left -> {
                  long margin = Math.min(STOPPING_MILLIS, left / 2);
                  return after(left - margin, left - margin / 5);
                });
    return Stream.concat(byTimeout.stream(), byReplyBy.stream())
        .reduce(
            (one, other) ->
                new ReplyDeadline(
                    earlier(one.stopAt, other.stopAt), earlier(one.answerAt, other.answerAt)));
  }

  static void refuseIfLate(ACLMessage message) throws Refusal {
    long left = millisLeft(message).orElse(1L);
    if (left <= 0) {
      throw new Refusal(
          DeclineCode.TOO_LATE,
          "its :reply-by passed " + -left + " ms ago, by the launcher's clock");
    }
  }

  private static Optional<Long> millisLeft(ACLMessage message) {
    return Optional.ofNullable(message.getReplyByDate())
        .map(
            date ->
                Math.min(
                    date.toInstant().toEpochMilli() - System.currentTimeMillis(), LONGEST_MILLIS));
  }

  private static ReplyDeadline after(long stopMillis, long answerMillis) {
    long now = System.nanoTime();
    return new ReplyDeadline(
        now + TimeUnit.MILLISECONDS.toNanos(stopMillis),
        now + TimeUnit.MILLISECONDS.toNanos(answerMillis));
  }

  private static long earlier(long one, long other) {
    return one - other < 0 ? one : other;
  }
}
