package adopting.jade.launcher.enrolment;

import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;

/** When the next round of a problem may begin. Times are values of {@code nanoTime}. */
final class StartTimer {
  /** Parties notice the death of a launcher within this time of each other. */
  private static final long RETURN_NANOS = TimeUnit.SECONDS.toNanos(5);

  private static final long LONGEST_SETTLE_MILLIS = TimeUnit.DAYS.toMillis(365);
  private static final int MOST_SETTLING_TIMES = 10;

  /**
   * Under a stream of changes, preparing rounds takes one part in so many of the launcher's time.
   */
  private static final int PREPARING_SHARE = 5;

  private final long settleNanos;
  private long restedAt = System.nanoTime();
  private long settledAt = restedAt;
  private long returnedBy = restedAt;
  private OptionalLong firstJoin = OptionalLong.empty();
  private int expected;

  StartTimer(long settleMillis) {
    settleNanos = TimeUnit.MILLISECONDS.toNanos(Math.min(settleMillis, LONGEST_SETTLE_MILLIS));
  }

  void onJoin() {
    long now = System.nanoTime();
    firstJoin = OptionalLong.of(firstJoin.orElse(now));
    settledAt =
        now
            + Math.min(
                settleNanos, MOST_SETTLING_TIMES * settleNanos - (now - firstJoin.getAsLong()));
  }

  /**
   * A party has come from another launcher, where so many had an answer. The rest should follow.
   */
  void onReturn(int parties) {
    expected = Math.max(expected, parties);
    returnedBy = System.nanoTime() + RETURN_NANOS;
  }

  void onPrepared(long began) {
    restedAt = began + PREPARING_SHARE * (System.nanoTime() - began);
    firstJoin = OptionalLong.empty();
    expected = 0;
  }

  long startAt(int parties) {
    long start = later(restedAt, settledAt);
    return parties < expected ? later(start, returnedBy) : start;
  }

  private static long later(long one, long other) {
    return one - other > 0 ? one : other;
  }
}
