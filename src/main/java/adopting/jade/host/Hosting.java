package adopting.jade.host;

import adopting.jade.link.Courier;
import adopting.jade.link.Lease;
import adopting.jade.link.Letter;
import adopting.jade.link.Reactor;
import adopting.jade.link.Route;
import adopting.jade.protocol.Protocols;
import adopting.jade.protocol.Signal;
import adopting.jade.solver.Briefing;
import adopting.wire.MalformedContentException;
import jade.core.AID;
import jade.core.Agent;
import jade.lang.acl.ACLMessage;
import jade.wrapper.StaleProxyException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Starts and ends solvers for launchers, answers their heartbeats, and passes on frames from other
 * machines. It never searches, so it answers promptly however busy its solvers are.
 */
@SuppressWarnings("serial")
public final class Hosting extends Reactor {
  /** Each is a thread. */
  private static final int MOST_SOLVERS = 4000;

  private static final int MESSAGES_PER_SLICE = 64;

  private final HostSettings settings;
  private final Supplier<Agent> solvers;
  private final Map<String, Tenancy> tenancies = new HashMap<>();

  public Hosting(HostSettings settings, Supplier<Agent> solvers) {
    this.settings = settings;
    this.solvers = solvers;
  }

  @Override
  protected boolean react() {
    for (int i = 0; i < MESSAGES_PER_SLICE; i++) {
      ACLMessage message = myAgent.receive();
      if (message == null) {
        break;
      }
      take(message);
    }
    boolean more = myAgent.getCurQueueSize() > 0;
    for (String conversation : List.copyOf(tenancies.keySet())) {
      more |= tend(conversation);
    }
    return more;
  }

  /** Ends every solver, for the host's {@code takeDown}. */
  public void releaseAll() {
    List.copyOf(tenancies.keySet()).forEach(this::release);
  }

  private void take(ACLMessage message) {
    String conversation = message.getConversationId();
    if (conversation == null || message.getSender() == null) {
      return;
    }
    if (Protocols.SEARCH.equals(message.getProtocol())) {
      relay(conversation, message);
    } else if (!Protocols.HOSTING.equals(message.getProtocol())) {
      return;
    } else if (Protocols.isBounce(myAgent, message)) {
      release(conversation);
    } else {
      try {
        obey(conversation, message.getSender(), Letter.parse(message));
      } catch (MalformedContentException e) {
        objectTo(message, e);
      }
    }
  }

  /** Tells a launcher of another release, say, why this host is of no use to it. */
  private void objectTo(ACLMessage message, MalformedContentException cause) {
    int act = message.getPerformative();
    if (act == ACLMessage.REQUEST || act == ACLMessage.QUERY_IF) {
      ACLMessage reply = message.createReply();
      reply.setPerformative(ACLMessage.NOT_UNDERSTOOD);
      reply.setLanguage(null);
      reply.setOntology(null);
      reply.setContent(cause.getMessage());
      reply.addUserDefinedParameter(ACLMessage.DONT_NOTIFY_FAILURE, "true");
      myAgent.send(reply);
    }
  }

  private void relay(String conversation, ACLMessage message) {
    Tenancy tenancy = tenancies.get(conversation);
    if (tenancy != null
        && message.clearUserDefinedParameter(Protocols.ONWARD) instanceof String to) {
      AID solver = new AID(to, AID.ISGUID);
      if (tenancy.runs(solver.getLocalName()) && myAgent.getHap().equals(solver.getHap())) {
        message.clearAllReceiver();
        message.setEnvelope(null);
        Courier.dispatch(myAgent, new Route(solver, null, true), message);
      }
    }
  }

  private void obey(String conversation, AID sender, Letter letter) {
    Signal signal = letter.signal();
    Courier courier = new Courier(myAgent, conversation).speaking(letter.language());
    Tenancy tenancy = tenancies.get(conversation);
    if (tenancy == null && signal instanceof Signal.Hire) {
      tenancy = open(conversation, sender, courier);
    }
    if (tenancy != null && tenancy.lease().launcher().equals(sender)) {
      serve(conversation, tenancy, letter);
    } else if (signal instanceof Signal.Beat) {
      Signal answer =
          signal.epoch() == 0
              ? new Signal.Present(0, true, courier.container())
              : new Signal.Lost(signal.epoch(), "it no longer has the job's solvers", true);
      courier.send(Route.to(sender), Protocols.HOSTING, answer);
    }
  }

  private Tenancy open(String conversation, AID launcher, Courier courier) {
    Briefing briefing =
        new Briefing(
            conversation,
            launcher,
            myAgent.getAID(),
            settings.locker().tenant(conversation),
            settings.listingDelay());
    Tenancy tenancy = new Tenancy(new Lease(launcher, courier), briefing);
    tenancies.put(conversation, tenancy);
    return tenancy;
  }

  private void serve(String conversation, Tenancy tenancy, Letter letter) {
    if (letter.signal() instanceof Signal.Release release) {
      // A late copy must not end the solvers of a later hire.
      if (release.epoch() >= tenancy.lease().epoch()) {
        release(conversation);
      }
      return;
    }
    if (tenancy.lease().renew(letter) && letter.signal() instanceof Signal.Hire hire) {
      int others = tenancies.values().stream().mapToInt(Tenancy::size).sum() - tenancy.size();
      if (others + hire.solvers().size() > MOST_SOLVERS) {
        giveUp(conversation, tenancy, "it runs at most " + MOST_SOLVERS + " solvers", false);
        return;
      }
      tenancy.keepOnly(hire.solvers());
    }
    Optional<String> casualty = tenancy.casualty();
    if (casualty.isPresent()) {
      giveUp(conversation, tenancy, "its solver " + casualty.get() + " was killed", true);
    } else {
      tenancy.lease().answer(tenancy.isReady());
    }
  }

  /** Starts one solver at most, so that heartbeats are answered in between. */
  private boolean tend(String conversation) {
    Tenancy tenancy = tenancies.get(conversation);
    if (tenancy == null || tenancy.lease().hasLapsed(this, tenancy.isReady())) {
      release(conversation);
      return false;
    } else if (tenancy.isReady()) {
      return false;
    }
    try {
      tenancy.fillVacancy(myAgent, solvers.get());
      if (tenancy.isReady()) {
        tenancy.lease().answer(true);
      }
    } catch (StaleProxyException | RuntimeException | OutOfMemoryError e) {
      giveUp(conversation, tenancy, "it cannot start a solver: " + e.getMessage(), false);
    }
    return true;
  }

  private void giveUp(String conversation, Tenancy tenancy, String cause, boolean willing) {
    tenancy.lease().tell(new Signal.Lost(tenancy.lease().epoch(), cause, willing));
    release(conversation);
  }

  private void release(String conversation) {
    Tenancy tenancy = tenancies.remove(conversation);
    if (tenancy != null) {
      tenancy.keepOnly(List.of());
    }
  }

  @Override
  protected void broke(Throwable cause) {
    Logger.getLogger(Hosting.class.getName())
        .log(Level.WARNING, myAgent.getName() + " dropped a message", cause);
  }
}
