package adopting.jade.session;

import adopting.engine.plan.Share;
import adopting.jade.link.Courier;
import adopting.jade.link.Letter;
import adopting.jade.link.Reactor;
import adopting.jade.link.Route;
import adopting.jade.link.Switchboard;
import adopting.jade.protocol.Parcel;
import adopting.jade.protocol.Protocols;
import adopting.jade.protocol.Roster;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The launcher's links to a job's solvers: deals out the shares, and takes in what comes back. */
@SuppressWarnings("serial")
final class FollowSearch extends Reactor {
  private static final int MESSAGES_PER_SLICE = 64;

  private final Session session;
  private final Courier courier;
  private final MessageTemplate ours;
  private final Map<String, Integer> solvers = new HashMap<>();
  private @Nullable Switchboard switchboard;
  private long received;

  FollowSearch(Session session, Courier courier) {
    this.session = session;
    this.courier = courier;
    this.ours = Protocols.match(Protocols.SEARCH, courier.conversation());
  }

  long received() {
    return received;
  }

  boolean hasDealt() {
    return switchboard != null;
  }

  /** Ends an epoch. Whatever its solvers still send is dropped. */
  void hangUp() {
    switchboard = null;
    solvers.clear();
  }

  /** Begins an epoch, by giving each solver the shares of its own nodes and no others. */
  void deal(
      int epoch, Deployment deployment, List<Share> shares, Parcel.Task task, boolean traced) {
    Roster roster = deployment.roster();
    switchboard =
        new Switchboard(
            this, courier, epoch, solver -> Route.to(roster, solver, Deployment.LOCAL_GATEWAY));
    for (String name : roster.solvers()) {
      solvers.put(name, solvers.size());
    }
    tellEach(
        solver -> {
          List<Share> own = new ArrayList<>();
          for (int node : deployment.solvers().get(solver).nodes()) {
            own.add(shares.get(node));
          }
          return new Parcel.Deal(task, traced, roster, own);
        });
  }

  void tellEach(IntFunction<Parcel> parcels) {
    for (int solver = 0; switchboard != null && solver < solvers.size(); solver++) {
      switchboard.send(solver, parcels.apply(solver));
    }
    restart();
  }

  @Override
  protected boolean react() {
    int taken = 0;
    for (; taken < MESSAGES_PER_SLICE && !done(); taken++) {
      ACLMessage message = myAgent.receive(ours);
      if (message == null) {
        break;
      }
      received++;
      take(message);
    }
    if (switchboard != null) {
      switchboard.flush();
    }
    return taken == MESSAGES_PER_SLICE;
  }

  private void take(ACLMessage message) {
    Integer solver =
        message.getSender() == null ? null : solvers.get(message.getSender().getName());
    Letter letter = solver == null ? null : Letter.read(message).orElse(null);
    if (solver != null
        && letter != null
        && switchboard != null
        && letter.signal().epoch() == switchboard.epoch()) {
      switchboard.accept(solver, letter, parcel -> session.heard(solver, parcel));
    }
  }

  @Override
  protected void broke(Throwable cause) {
    session.broke(cause);
  }
}
