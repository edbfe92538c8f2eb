package adopting.runtime;

import adopting.Backend;
import adopting.Options;
import adopting.engine.message.Envelope;
import adopting.jade.platform.EmbeddedPlatform;
import adopting.run.Team;
import adopting.simulation.Latency;
import adopting.simulation.SimulatedTeam;
import java.util.Optional;
import java.util.function.Consumer;

/** Hires teams on the runtime that options name. All on JADE share one embedded platform. */
public final class Runtimes implements AutoCloseable {
  /** Starts, in the background, what these options will need. */
  public void prepare(Options options) {
    if (options.runtime() == Backend.JADE) {
      EmbeddedPlatform.shared().prepare();
    }
  }

  public Lease lease(Options options) {
    return lease(options, Optional.empty());
  }

  /** A lease whose team shows each message to {@code observer}. */
  public Lease lease(Options options, Optional<Consumer<Envelope>> observer) {
    return new Lease(() -> team(options, observer), options);
  }

  private Team team(Options options, Optional<Consumer<Envelope>> observer) {
    if (options.runtime() == Backend.JADE) {
      return EmbeddedPlatform.shared().team(options, observer);
    }
    Latency latency = new Latency(options.lowestLatency(), options.highestLatency());
    return new SimulatedTeam(latency, options.seed(), observer.orElse(envelope -> {}));
  }

  @Override
  public void close() {}
}
