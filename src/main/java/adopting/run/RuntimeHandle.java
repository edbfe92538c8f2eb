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
 * A team on the runtime that the options name, hired at its first solve and kept for re-solves. For
 * one thread at a time.
 */
public final class RuntimeHandle implements AutoCloseable {
  private final Options options;
  private final Optional<Consumer<Envelope>> observer;
  private Optional<Hired> hired = Optional.empty();

  private record Hired(AgentRuntime team, Driver driver) {}

  public RuntimeHandle(Options options) {
    this(options, Optional.empty());
  }

  /** A lease whose team shows each message to {@code observer}. */
  public RuntimeHandle(Options options, Optional<Consumer<Envelope>> observer) {
    this.options = options;
    this.observer = observer;
  }

  /** Starts, in the background, what a lease with these options will need. */
  public static void prepare(Options options) {
    if (options.runtime() == Backend.JADE) {
      EmbeddedPlatform.shared().prepare();
    }
  }

  /** Solves as a {@link Driver} does, and like it never throws. */
  public SolveResult solve(Problem problem, SolveListener supervisor) {
    try {
      if (hired.isEmpty()) {
        AgentRuntime team = hire();
        hired = Optional.of(new Hired(team, new Driver(team, options)));
      }
      SolveResult outcome = hired.get().driver().solve(problem, supervisor);
      if (outcome.solution().status() == Status.FAILED) {
        close();
      }
      return outcome;
    } catch (RuntimeException | Error e) {
      return SolveResult.failed(options, e);
    }
  }

  private AgentRuntime hire() {
    if (options.runtime() == Backend.JADE) {
      return EmbeddedPlatform.shared().newRuntime(options, observer);
    }

    return new SimulatedRuntime(
        Latency.of(options), options.seed(), observer.orElse(envelope -> {}));
  }

  /** Ends the agents. Another solve would hire new ones. */
  @Override
  public void close() {
    Optional<Hired> ending = hired;
    hired = Optional.empty();
    ending.ifPresent(last -> last.team().close());
  }
}
