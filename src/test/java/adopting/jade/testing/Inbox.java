package adopting.jade.testing;

import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** What a callback has been given, for a test to wait on. */
public final class Inbox<T> implements Consumer<T> {
  private final BlockingQueue<T> items = new LinkedBlockingQueue<>();

  @Override
  public void accept(T item) {
    items.add(item);
  }

  public boolean isEmpty() {
    return items.isEmpty();
  }

  public T next() throws InterruptedException {
    return Objects.requireNonNull(
        items.poll(SharedPlatform.PATIENCE.toSeconds(), TimeUnit.SECONDS), "no callback");
  }
}
