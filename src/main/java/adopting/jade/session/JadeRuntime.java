package adopting.jade.session;

import adopting.compile.CompiledProblem;
import adopting.engine.plan.Plan;
import adopting.jade.host.Locker;
import adopting.run.AgentRuntime;
import adopting.run.Failures;
import adopting.run.RunFailure;
import adopting.run.RunStatistics;
import adopting.run.SearchListener;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A {@link Session} as the thread of its job sees it: each call posts an errand, and waits. */
final class JadeRuntime implements AgentRuntime {
  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

  /** How long a stopped search waits for values, and then for a cost. */
  private static final long PROMPT_NANOS = TimeUnit.MILLISECONDS.toNanos(400);

  private final TeamSpec spec;
  private final Session session;
  private final RunErrands errands;
  private final Locker locker;
  private final Runnable closing;
  private Labels labels = new Labels(Optional.empty());
  private @Nullable Round round;
  private Event.Ended ending = new Event.Ended(false, Optional.empty());
  private boolean searching;
  private int tickets;

  JadeRuntime(TeamSpec spec, Session session, RunErrands errands, Locker locker, Runnable closing) {
    this.spec = spec;
    this.session = session;
    this.errands = errands;
    this.locker = locker;
    this.closing = closing;
  }

  @Override
  public void introduce(CompiledProblem problem) {
    labels = new Labels(Optional.of(problem));
  }

  @Override
  public Ending search(Plan plan, boolean revision, SearchListener watcher) {
    Round next = new Round(plan, locker.deposit(spec.conversation(), plan.shares()), labels);
    round = next;
    post(() -> session.search(next, revision));
    Event.Ended ended = null;
    searching = true;
    while (ended == null && !watcher.shouldStop()) {
      ended = follow(watcher);
    }
    searching = false;
    ending = ended == null ? halt(next, watcher) : ended;
    return ending.quiescent() ? Ending.QUIESCENT : Ending.STOPPED;
  }

  private Event.Ended halt(Round current, SearchListener watcher) {
    post(session::halt);
    long deadline = System.nanoTime() + PROMPT_NANOS;
    while (System.nanoTime() - deadline < 0) {
      Event.Ended ended = follow(watcher);
      if (ended != null) {
        return ended;
      }
    }
    // One solver that is deep in a table must not cost the values of all the others.
    return new Event.Ended(false, current.values());
  }

  /** Waits a moment for an event, and shows it to the watcher unless it is the end. */
  private Event.@Nullable Ended follow(SearchListener watcher) {
    Event event = poll();
    if (event instanceof Event.News news) {
      spec.observer().ifPresent(news.traced()::forEach);
      news.notices().forEach(watcher::notice);
    } else if (event instanceof Event.Restarted) {
      watcher.restarted();
    }
    return event instanceof Event.Ended ended ? ended : null;
  }

  @Override
  public Optional<int[]> values() {
    return searching && round != null ? round.values() : ending.values();
  }

  @Override
  public OptionalLong cost(int[] nodeValues) {
    int ticket = ++tickets;
    Appraisal question = new Appraisal(ticket, nodeValues.clone());
    post(() -> session.appraise(question));
    long deadline = System.nanoTime() + PROMPT_NANOS;
    while (ending.quiescent() || System.nanoTime() - deadline < 0) {
      if (poll() instanceof Event.Priced priced && priced.ticket() == ticket) {
        return OptionalLong.of(priced.cost());
      }
    }
    return OptionalLong.empty();
  }

  @Override
  public RunStatistics traffic() {
    return round == null
        ? new RunStatistics(List.of(), List.of(), 0, 0, OptionalLong.empty())
        : round.traffic();
  }

  @Override
  public void close() {
    errands.post(closing);
  }

  private void post(Runnable errand) {
    errands.post(
        () -> {
          try {
            errand.run();
          } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            session.fail(Failures.describe(e));
          }
        });
  }

  private @Nullable Event poll() {
    Round current = Objects.requireNonNull(round, "there has been no search");
    try {
      Event event = current.poll(POLL_NANOS);
      if (event instanceof Event.Failed failed) {
        // Left there, so that every later call fails alike.
        current.publish(failed);
        throw new RunFailure(failed.cause());
      } else if (event == null && errands.isClosed()) {
        throw new RunFailure("the launcher was shut down");
      }
      return event;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunFailure("the solve was interrupted", e);
    }
  }
}
