package adopting.jade.launcher.job;

import adopting.compile.CompiledProblem;
import adopting.engine.plan.Plan;
import adopting.jade.worker.LambdaRegistry;
import adopting.run.AgentRuntime;
import adopting.run.RunFailure;
import adopting.run.RunStatistics;
import adopting.run.SearchListener;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A job as its own thread sees it. Each call posts a task for the {@link JobCoordinator} to the
 * launcher's thread, and waits for events.
 */
final class JadeRuntime implements AgentRuntime {
  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

  /** How long a stopped search waits for values, and then for a cost. */
  private static final long STOP_WAIT_NANOS = TimeUnit.MILLISECONDS.toNanos(400);

  /** It waits this much longer for each participant, since there may be a thousand to ask. */
  private static final long STOP_WAIT_PER_PARTY_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

  private final JobSpec spec;
  private final JobCoordinator coordinator;
  private final TaskQueue tasks;
  private final LambdaRegistry lambdas;
  private final Runnable closing;
  private SolverLabels labels = new SolverLabels(Optional.empty());
  private @Nullable SearchState state;
  private JobEvent.SearchEnded ending = new JobEvent.SearchEnded(false, Optional.empty());
  private boolean searching;
  private int searches;
  private int lastQueryId;

  JadeRuntime(
      JobSpec spec,
      JobCoordinator coordinator,
      TaskQueue tasks,
      LambdaRegistry lambdas,
      Runnable closing) {
    this.spec = spec;
    this.coordinator = coordinator;
    this.tasks = tasks;
    this.lambdas = lambdas;
    this.closing = closing;
  }

  @Override
  public void introduce(CompiledProblem problem) {
    labels = new SolverLabels(Optional.of(problem));
  }

  @Override
  public Ending search(Plan plan, boolean revision, SearchListener listener) {
    SearchState next =
        new SearchState(
            ++searches, plan, lambdas.register(spec.conversation(), plan.shares()), labels);
    state = next;
    post(() -> coordinator.startSearch(next, revision));
    JobEvent.SearchEnded ended = null;
    searching = true;
    while (ended == null && !listener.shouldStop()) {
      ended = nextEvent(listener);
    }
    searching = false;
    ending = ended == null ? halt(next, listener) : ended;
    return ending.quiescent() ? Ending.QUIESCENT : Ending.STOPPED;
  }

  private JobEvent.SearchEnded halt(SearchState current, SearchListener listener) {
    post(coordinator::halt);
    long deadline = System.nanoTime() + stopWaitNanos();
    while (System.nanoTime() - deadline < 0) {
      JobEvent.SearchEnded ended = nextEvent(listener);
      if (ended != null) {
        return ended;
      }
    }
    // A solver that is busy building a table must not make us lose the values of the others.
    return new JobEvent.SearchEnded(false, current.values());
  }

  /** Waits briefly for an event. Returns it if it ends the search, or else tells the listener. */
  private JobEvent.@Nullable SearchEnded nextEvent(SearchListener listener) {
    JobEvent event = poll();
    if (event instanceof JobEvent.Notices batch) {
      spec.observer().ifPresent(batch.traced()::forEach);
      batch.notices().forEach(listener::notice);
    } else if (event instanceof JobEvent.Restarted) {
      listener.restarted();
    }
    return event instanceof JobEvent.SearchEnded ended ? ended : null;
  }

  @Override
  public Optional<int[]> values() {
    return searching && state != null ? state.values() : ending.values();
  }

  @Override
  public OptionalLong cost(int[] nodeValues) {
    int queryId = ++lastQueryId;
    PendingCostQuery query = new PendingCostQuery(queryId, nodeValues.clone());
    post(() -> coordinator.evaluate(query));
    long deadline = System.nanoTime() + stopWaitNanos();
    while (ending.quiescent() || System.nanoTime() - deadline < 0) {
      if (poll() instanceof JobEvent.Evaluated evaluated && evaluated.queryId() == queryId) {
        return OptionalLong.of(evaluated.cost());
      }
    }
    return OptionalLong.empty();
  }

  @Override
  public RunStatistics traffic() {
    return state == null ? RunStatistics.NONE : state.traffic();
  }

  @Override
  public void close() {
    tasks.post(closing);
  }

  private long stopWaitNanos() {
    return STOP_WAIT_NANOS + STOP_WAIT_PER_PARTY_NANOS * spec.participants().size();
  }

  private void post(Runnable task) {
    tasks.post(
        () -> {
          try {
            task.run();
          } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            coordinator.fail(RunFailure.describe(e));
          }
        });
  }

  private @Nullable JobEvent poll() {
    SearchState current = Objects.requireNonNull(state, "there has been no search");
    try {
      JobEvent event = current.poll(POLL_NANOS);
      if (event instanceof JobEvent.Failed failed) {
        // Put back, so that every later call fails in the same way.
        current.publish(failed);
        throw new RunFailure(failed.cause());
      } else if (event == null && tasks.isClosed()) {
        throw new RunFailure("the launcher was shut down");
      }
      return event;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunFailure("the solve was interrupted", e);
    }
  }
}
