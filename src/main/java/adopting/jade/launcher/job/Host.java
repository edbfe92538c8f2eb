package adopting.jade.launcher.job;

import adopting.jade.transport.Route;
import jade.core.AID;

/**
 * A host agent that a job may use.
 *
 * @param local whether it is in the launcher's JVM, and so cannot freeze without it
 */
public record Host(AID agent, String container, boolean local) {
  Route route() {
    return new Route(agent, null, local);
  }
}
