package adopting.jade.worker.participant;

import adopting.Progress;
import adopting.Solution;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;

/** What the user's agent wants to be told of its participation. */
public record Listeners(
    Consumer<Solution> onResult,
    Optional<Consumer<Set<String>>> onParties,
    Optional<Consumer<Progress>> onProgress) {
  /** Listeners that add each call to {@code calls}, and tell {@code first} of a result at once. */
  public Listeners deferredTo(Queue<Runnable> calls, Consumer<Solution> first) {
    return new Listeners(
        first.andThen(deferred(onResult, calls)),
        onParties.map(listener -> deferred(listener, calls)),
        onProgress.map(listener -> deferred(listener, calls)));
  }

  private static <T> Consumer<T> deferred(Consumer<T> listener, Queue<Runnable> calls) {
    return news -> calls.add(() -> listener.accept(news));
  }
}
