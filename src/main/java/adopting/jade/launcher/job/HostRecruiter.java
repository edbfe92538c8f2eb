package adopting.jade.launcher.job;

import adopting.jade.transport.MessageSender;
import adopting.jade.transport.ReceivedSignal;
import adopting.jade.transport.Route;
import adopting.jade.transport.protocol.Directory;
import adopting.jade.transport.protocol.Protocols;
import adopting.jade.transport.protocol.Signal;
import jade.core.AID;
import jade.domain.DFService;
import jade.domain.FIPAAgentManagement.DFAgentDescription;
import jade.domain.FIPAException;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.logging.Logger;

/** Finds hosts in the DF. It may list dead agents, so only those that answer a heartbeat count. */
@SuppressWarnings("serial")
final class HostRecruiter extends JobBehaviour {
  private static final String SUFFIX = "-recruiting";
  private static final long RETRY_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  /** How long a job that needs no host waits for the DF and for hosts that it lists. */
  private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(2);

  private final HostPolicy policy;

  private final List<Host> ownHosts;

  private final Map<AID, Host> found = new LinkedHashMap<>();
  private final Set<String> unanswered = new HashSet<>();
  private final long began = System.nanoTime();
  private long askAt = began;
  private boolean listed;
  private boolean warned;
  private String lastError = "";

  /** The sender's conversation must be {@link #conversationOf} the job. */
  HostRecruiter(
      JobCoordinator coordinator,
      HostPolicy policy,
      MessageSender messageSender,
      List<Host> ownHosts) {
    super(coordinator, messageSender, MessageTemplate.MatchAll());
    this.policy = policy;
    this.ownHosts = ownHosts;
  }

  static String conversationOf(String job) {
    return job + SUFFIX;
  }

  static boolean isRecruiting(String conversation) {
    return conversation.endsWith(SUFFIX);
  }

  static String jobOf(String conversation) {
    return isRecruiting(conversation)
        ? conversation.substring(0, conversation.length() - SUFFIX.length())
        : conversation;
  }

  @Override
  protected boolean step() {
    boolean handled = handleNext();
    long waited = System.nanoTime() - began;
    if (hasEnough(waited)) {
      finish();
      coordinator.onRecruited(chosen());
    } else if (policy.wanted().isPresent() && waited >= policy.waitLimit().toNanos()) {
      String limit = ErrorText.seconds(policy.waitLimit());
      coordinator.fail("waited " + limit + " " + describeShortage() + lastError);
    } else {
      askIfDue(waited);
    }
    return handled;
  }

  private boolean hasEnough(long waited) {
    return policy.wanted().isPresent()
        ? found.size() >= policy.wanted().orElse(0)
        : (listed && unanswered.isEmpty()) || waited >= GRACE_NANOS;
  }

  private String describeShortage() {
    int wanted = policy.wanted().orElse(0);
    return "for %s %s and found %s; start an adopting.jade.HostAgent in each container that may be used"
        .formatted(wanted, wanted == 1 ? "host" : "hosts", found.size());
  }

  private List<Host> chosen() {
    List<Host> hosts = new ArrayList<>(found.values());
    hosts.sort(Comparator.comparing(host -> host.agent().getName()));
    hosts.addAll(0, ownHosts);
    return hosts;
  }

  private void askIfDue(long waited) {
    long now = System.nanoTime();
    if (now - askAt >= 0) {
      askAt = now + RETRY_NANOS + waited / 16;
      Directory.search(myAgent, Directory.service(Directory.HOST), messageSender.conversation());
    }
    if (waited >= GRACE_NANOS && !warned) {
      warned = true;
      Logger.getLogger(HostRecruiter.class.getName())
          .warning(myAgent.getLocalName() + " is waiting " + describeShortage());
    }
    wakeBy(askAt);
  }

  @Override
  protected void handle(ACLMessage message) {
    AID sender = message.getSender();
    if (Protocols.isFrom(message, myAgent.getDefaultDF())) {
      if (message.getPerformative() == ACLMessage.INFORM) {
        pingListedHosts(message);
      }
    } else if (Protocols.isBounce(myAgent, message)) {
      unanswered.remove(message.getInReplyTo());
    } else if (sender != null && unanswered.remove(sender.getName())) {
      if (message.getPerformative() == ACLMessage.NOT_UNDERSTOOD) {
        lastError = "; " + sender.getName() + " says: " + ErrorText.brief(message.getContent());
      } else if (ReceivedSignal.read(message).map(ReceivedSignal::signal).orElse(null)
          instanceof Signal.Alive alive) {
        boolean local = alive.container().equals(messageSender.container());
        if (!local || ownHosts.isEmpty()) {
          found.put(sender, new Host(sender, alive.container(), local));
        }
      }
    }
  }

  private void pingListedHosts(ACLMessage result) {
    try {
      for (DFAgentDescription entry : DFService.decodeResult(result.getContent())) {
        if (!found.containsKey(entry.getName())) {
          unanswered.add(entry.getName().getName());
          messageSender.send(Route.to(entry.getName()), Protocols.HOSTING, new Signal.Heartbeat(0));
        }
      }
      listed = true;
    } catch (FIPAException e) {
      lastError = "; the DF's answer was not understood: " + e.getMessage();
    }
  }
}
