package adopting.jade.compat.platform;

import adopting.Options;
import adopting.engine.core.message.Envelope;
import adopting.run.AgentRuntime;
import java.util.Optional;
import java.util.function.Consumer;

/** A running platform. It mentions no JADE type, since JADE may be in another class loader. */
public interface RunningPlatform {
  /** The agents for one job, on as many containers as the options ask for. */
  AgentRuntime newRuntime(Options options, Optional<Consumer<Envelope>> observer);

  /** Closes the platform's sockets, after which it is of no use. */
  void stopListening();
}
