package adopting.jade.launcher.job;

import adopting.compile.CompiledProblem;
import adopting.engine.plan.Plan;
import adopting.jade.worker.LambdaRegistry;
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

/**
 * A {@link JobCoordinator} as the thread of its job sees it: each call posts an errand, and waits.
 */
final class JadeRuntime implements AgentRuntime {
  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

  /** How long a stopped search waits for values, and then for a cost. */
  private static final long PROMPT_NANOS = TimeUnit.MILLISECONDS.toNanos(400);

  private final JobSpec spec;
  private final JobCoordinator coordinator;
  private final TaskQueue errands;
  private final LambdaRegistry lambdas;
  private final Runnable closing;
  private SolverLabels labels = new SolverLabels(Optional.empty());
  private @Nullable SearchState round;
  private JobEvent.SearchEnded ending = new JobEvent.SearchEnded(false, Optional.empty());
  private boolean searching;
  private int lastQueryId;

  JadeRuntime(
      JobSpec spec,
      JobCoordinator coordinator,
      TaskQueue errands,
      LambdaRegistry lambdas,
      Runnable closing) {
    this.spec = spec;
    this.coordinator = coordinator;
    this.errands = errands;
    this.lambdas = lambdas;
    this.closing = closing;
  }

  @Override
  public void introduce(CompiledProblem problem) {
    labels = new SolverLabels(Optional.of(problem));
  }

  @Override
  public Ending search(Plan plan, boolean revision, SearchListener watcher) {
    SearchState next =
        new SearchState(plan, lambdas.deposit(spec.conversation(), plan.shares()), labels);
    round = next;
    post(() -> coordinator.search(next, revision));
    JobEvent.SearchEnded ended = null;
    searching = true;
    while (ended == null && !watcher.shouldStop()) {
      ended = follow(watcher);
    }
    searching = false;
    ending = ended == null ? halt(next, watcher) : ended;
    return ending.quiescent() ? Ending.QUIESCENT : Ending.STOPPED;
  }

  private JobEvent.SearchEnded halt(SearchState current, SearchListener watcher) {
    post(coordinator::halt);
    long deadline = System.nanoTime() + PROMPT_NANOS;
    while (System.nanoTime() - deadline < 0) {
      JobEvent.SearchEnded ended = follow(watcher);
      if (ended != null) {
        return ended;
      }
    }
    // One solver that is deep in a table must not cost the values of all the others.
    return new JobEvent.SearchEnded(false, current.values());
  }

  /** Waits a moment for an event, and shows it to the watcher unless it is the end. */
  private JobEvent.@Nullable SearchEnded follow(SearchListener watcher) {
    JobEvent event = poll();
    if (event instanceof JobEvent.Notices news) {
      spec.observer().ifPresent(news.traced()::forEach);
      news.notices().forEach(watcher::notice);
    } else if (event instanceof JobEvent.Restarted) {
      watcher.restarted();
    }
    return event instanceof JobEvent.SearchEnded ended ? ended : null;
  }

  @Override
  public Optional<int[]> values() {
    return searching && round != null ? round.values() : ending.values();
  }

  @Override
  public OptionalLong cost(int[] nodeValues) {
    int queryId = ++lastQueryId;
    PendingCostQuery question = new PendingCostQuery(queryId, nodeValues.clone());
    post(() -> coordinator.appraise(question));
    long deadline = System.nanoTime() + PROMPT_NANOS;
    while (ending.quiescent() || System.nanoTime() - deadline < 0) {
      if (poll() instanceof JobEvent.Evaluated priced && priced.queryId() == queryId) {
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
            coordinator.fail(Failures.describe(e));
          }
        });
  }

  private @Nullable JobEvent poll() {
    SearchState current = Objects.requireNonNull(round, "there has been no search");
    try {
      JobEvent event = current.poll(POLL_NANOS);
      if (event instanceof JobEvent.Failed failed) {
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
