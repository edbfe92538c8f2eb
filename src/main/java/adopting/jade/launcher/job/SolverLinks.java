package adopting.jade.launcher.job;

import adopting.engine.plan.PackedShares;
import adopting.engine.plan.Placement;
import adopting.engine.plan.Share;
import adopting.jade.transport.ConversationMailbox;
import adopting.jade.transport.LinkTable;
import adopting.jade.transport.MessageSender;
import adopting.jade.transport.ReceivedSignal;
import adopting.jade.transport.Route;
import adopting.jade.transport.protocol.Payload;
import adopting.jade.transport.protocol.Protocols;
import adopting.jade.transport.protocol.RoutingTable;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The launcher's links to a job's solvers, which carry their shares and their reports. */
@SuppressWarnings("serial")
final class SolverLinks extends JobBehaviour {
  private static final int MESSAGES_PER_SLICE = 64;

  private final Map<String, Integer> solvers = new HashMap<>();
  private @Nullable LinkTable links;

  SolverLinks(JobCoordinator coordinator, MessageSender messageSender) {
    super(coordinator, messageSender, MessageTemplate.MatchProtocol(Protocols.SEARCH));
  }

  @Override
  public void onStart() {
    ConversationMailbox.ofLauncher(myAgent).open(messageSender.conversation());
  }

  @Override
  public int onEnd() {
    ConversationMailbox.ofLauncher(myAgent).close(messageSender.conversation());
    return 0;
  }

  @Override
  protected @Nullable ACLMessage receive(MessageTemplate own) {
    return ConversationMailbox.ofLauncher(myAgent)
        .receive(myAgent, messageSender.conversation(), own);
  }

  boolean hasSentShares() {
    return links != null;
  }

  /** Ends an epoch. Whatever its solvers still send is dropped. */
  void endEpoch() {
    links = null;
    solvers.clear();
  }

  /** Begins an epoch, by giving each solver the shares of its own nodes and no others. */
  void sendShares(
      int epoch, Deployment deployment, SearchState search, Payload.Mode mode, boolean traced) {
    List<Share> shares = search.shares();
    RoutingTable routing = deployment.routing();
    links =
        new LinkTable(
            this,
            messageSender,
            epoch,
            solver -> Route.to(routing, solver, Deployment.LOCAL_GATEWAY));
    links.setSolvers(routing.solvers().size());
    for (String name : routing.solvers()) {
      solvers.put(name, solvers.size());
    }
    int[] parties = Placement.parties(search.plan(), deployment.solverOf());
    boolean shared = Arrays.stream(parties).anyMatch(party -> party >= deployment.solvers().size());
    int[] partyOf = shared ? parties : new int[0];
    sendToEach(
        solver -> {
          List<Share> own = new ArrayList<>();
          for (int node : deployment.solvers().get(solver).nodes()) {
            own.add(shares.get(node));
          }
          return new Payload.Setup(
              mode, search.number(), traced, routing, partyOf, PackedShares.of(own));
        });
  }

  void sendToEach(IntFunction<Payload> payloads) {
    for (int solver = 0; links != null && solver < solvers.size(); solver++) {
      links.send(solver, payloads.apply(solver));
    }
    restart();
  }

  @Override
  protected boolean step() {
    int taken = 0;
    while (taken < MESSAGES_PER_SLICE && !done() && handleNext()) {
      taken++;
    }
    if (links != null) {
      links.flush();
    }
    return taken == MESSAGES_PER_SLICE;
  }

  @Override
  protected void handle(ACLMessage message) {
    Integer solver =
        message.getSender() == null ? null : solvers.get(message.getSender().getName());
    ReceivedSignal incoming = solver == null ? null : ReceivedSignal.read(message).orElse(null);
    if (solver != null
        && incoming != null
        && links != null
        && incoming.signal().epoch() == links.epoch()) {
      links.accept(solver, incoming, payload -> coordinator.onPayload(solver, payload));
    }
  }
}
