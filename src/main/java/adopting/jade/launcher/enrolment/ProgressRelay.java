package adopting.jade.launcher.enrolment;

import adopting.Progress;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;

/** Passes on the progress of one search when its totals have changed, at most twice a second. */
final class ProgressRelay implements Consumer<Progress> {
  private static final Duration INTERVAL = Duration.ofMillis(500);

  private final Consumer<Progress> receiver;
  private Optional<Progress> last = Optional.empty();

  ProgressRelay(Consumer<Progress> receiver) {
    this.receiver = receiver;
  }

  @Override
  public void accept(Progress now) {
    if (last.map(before -> isNews(before, now)).orElse(true)) {
      last = Optional.of(now);
      receiver.accept(now);
    }
  }

  private static boolean isNews(Progress before, Progress now) {
    boolean same = before.cost().equals(now.cost()) && before.bound().equals(now.bound());
    return !same && now.elapsed().minus(before.elapsed()).compareTo(INTERVAL) >= 0;
  }
}
