package adopting.jade.transport;

import adopting.jade.transport.protocol.RoutingTable;
import jade.core.AID;
import org.jspecify.annotations.Nullable;

/**
 * The way to another agent.
 *
 * <p>Each frozen receiver holds a thread of the sender's JVM. So frames for another machine's
 * solvers all go to their host, which passes them on.
 *
 * @param relayTo the solver that {@code receiver} must pass a message to, if it is not the final
 *     receiver
 * @param local whether the receiver is in this JVM, so that the sender's own thread may deliver
 */
public record Route(AID receiver, @Nullable String relayTo, boolean local) {
  public static Route to(AID receiver) {
    return new Route(receiver, null, false);
  }

  /** The route to a solver, from an agent whose own gateway is {@code home}. */
  public static Route to(RoutingTable routing, int solver, int home) {
    String name = routing.solvers().get(solver);
    int gateway = routing.gatewayOf()[solver];
    if (gateway == RoutingTable.NO_GATEWAY || gateway == home) {
      return new Route(new AID(name, AID.ISGUID), null, gateway != RoutingTable.NO_GATEWAY);
    }
    return new Route(new AID(routing.gateways().get(gateway), AID.ISGUID), name, false);
  }

  /** The full name of the final receiver. */
  String destination() {
    return relayTo == null ? receiver.getName() : relayTo;
  }
}
