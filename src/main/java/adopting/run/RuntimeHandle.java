package adopting.run;

import adopting.Backend;
import adopting.Options;
import adopting.Status;
import adopting.engine.core.message.Envelope;
import adopting.jade.compat.platform.EmbeddedPlatform;
import adopting.model.Problem;
import adopting.simulation.Latency;
import adopting.simulation.SimulatedRuntime;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The way to run a solve in this JVM, on the simulator or on embedded JADE. The agents start at the
 * first solve and are kept for re-solves. Not thread-safe.
 */
public final class RuntimeHandle implements AutoCloseable {
  private final Options options;
  private final Optional<Consumer<Envelope>> observer;
  private Optional<Started> started = Optional.empty();

  private record Started(AgentRuntime runtime, Driver driver) {}

  public RuntimeHandle(Options options) {
    this(options, Optional.empty());
  }

  /** A handle whose runtime passes each message to {@code observer}. */
  public RuntimeHandle(Options options, Optional<Consumer<Envelope>> observer) {
    this.options = options;
    this.observer = observer;
  }

  /** Starts, in the background, the platform that these options need. */
  public static void prepare(Options options) {
    if (options.runtime() == Backend.JADE) {
      EmbeddedPlatform.shared().prepare();
    }
  }

  /** Solves as a {@link Driver} does, and like it never throws. */
  public SolveResult solve(Problem problem, SolveListener listener) {
    try {
      if (started.isEmpty()) {
        AgentRuntime runtime = startRuntime();
        started = Optional.of(new Started(runtime, new Driver(runtime, options)));
      }
      SolveResult result = started.get().driver().solve(problem, listener);
      if (result.solution().status() == Status.FAILED) {
        close();
      }
      return result;
    } catch (RuntimeException | Error e) {
      return SolveResult.failed(options, e);
    }
  }

  private AgentRuntime startRuntime() {
    if (options.runtime() == Backend.JADE) {
      return EmbeddedPlatform.shared().newRuntime(options, observer);
    }
    Latency latency = new Latency(options.lowestLatency(), options.highestLatency());
    return new SimulatedRuntime(latency, options.seed(), observer.orElse(envelope -> {}));
  }

  /** Ends the agents. Another solve would start new ones. */
  @Override
  public void close() {
    Optional<Started> ending = started;
    started = Optional.empty();
    ending.ifPresent(last -> last.runtime().close());
  }
}
