package adopting.runtime;

import adopting.Backend;
import adopting.Options;
import adopting.Status;
import adopting.engine.message.Envelope;
import adopting.jade.platform.EmbeddedPlatform;
import adopting.model.Problem;
import adopting.run.Driver;
import adopting.run.Outcome;
import adopting.run.Supervisor;
import adopting.run.Team;
import adopting.simulation.Latency;
import adopting.simulation.SimulatedTeam;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A team on the runtime that the options name, hired at its first solve and kept for re-solves. For
 * one thread at a time.
 */
public final class Lease implements AutoCloseable {
  private final Options options;
  private final Optional<Consumer<Envelope>> observer;
  private Optional<Hired> hired = Optional.empty();

  private record Hired(Team team, Driver driver) {}

  public Lease(Options options) {
    this(options, Optional.empty());
  }

  /** A lease whose team shows each message to {@code observer}. */
  public Lease(Options options, Optional<Consumer<Envelope>> observer) {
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
  public Outcome solve(Problem problem, Supervisor supervisor) {
    try {
      if (hired.isEmpty()) {
        Team team = hire();
        hired = Optional.of(new Hired(team, new Driver(team, options)));
      }
      Outcome outcome = hired.get().driver().solve(problem, supervisor);
      if (outcome.solution().status() == Status.FAILED) {
        close();
      }
      return outcome;
    } catch (RuntimeException | Error e) {
      return Outcome.failed(options, e);
    }
  }

  private Team hire() {
    if (options.runtime() == Backend.JADE) {
      return EmbeddedPlatform.shared().team(options, observer);
    }
    Latency latency = new Latency(options.lowestLatency(), options.highestLatency());
    return new SimulatedTeam(latency, options.seed(), observer.orElse(envelope -> {}));
  }

  /** Ends the agents. Another solve would hire new ones. */
  @Override
  public void close() {
    Optional<Hired> ending = hired;
    hired = Optional.empty();
    ending.ifPresent(last -> last.team().close());
  }
}
