package adopting.jade.launcher.job;

import adopting.jade.transport.MessageSender;
import adopting.jade.transport.ReceivedSignal;
import adopting.jade.transport.Route;
import adopting.jade.transport.protocol.Directory;
import adopting.jade.transport.protocol.DirectorySearch;
import adopting.jade.transport.protocol.Protocols;
import adopting.jade.transport.protocol.Signal;
import adopting.wire.MalformedContentException;
import jade.core.AID;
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
import org.jspecify.annotations.Nullable;

/** Finds hosts in the DF. It may list dead agents, so only those that answer a heartbeat count. */
@SuppressWarnings("serial")
final class HostRecruiter extends JobBehaviour {
  private static final String SUFFIX = "-recruiting";
  private static final long RETRY_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  /** How long a job that needs no host waits for the next answer from the DF or a listed host. */
  private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(2);

  private final HostPolicy policy;

  private final List<Host> ownHosts;

  private final Map<AID, Host> found = new LinkedHashMap<>();
  private final Set<String> unanswered = new HashSet<>();
  private final long began = System.nanoTime();
  private long askAt = began;
  private long heardAt = began;
  private @Nullable DirectorySearch search;
  private int cap = Directory.PAGE;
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
    while (handleNext()) {
      heardAt = System.nanoTime();
    }
    long waited = System.nanoTime() - began;
    if (hasEnough()) {
      finish();
      coordinator.onRecruited(chosen());
    } else if (policy.wanted().isPresent() && waited >= policy.waitLimit().toNanos()) {
      String limit = ErrorText.seconds(policy.waitLimit());
      coordinator.fail("waited " + limit + " " + describeShortage() + lastError);
    } else {
      askIfDue(waited);
    }
    return false;
  }

  private boolean hasEnough() {
    return policy.wanted().isPresent()
        ? found.size() >= policy.wanted().orElse(0)
        : (listed && unanswered.isEmpty()) || System.nanoTime() - heardAt >= GRACE_NANOS;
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
      if (search == null || (policy.wanted().isPresent() && search.isComplete())) {
        searchAgain();
      } else if (now - heardAt >= GRACE_NANOS) {
        heardAt = now;
        search.repeat();
      }
    }
    if (policy.wanted().isPresent() && waited >= GRACE_NANOS && !warned) {
      warned = true;
      Logger.getLogger(HostRecruiter.class.getName())
          .warning(myAgent.getLocalName() + " is waiting " + describeShortage());
    }
    wakeBy(askAt);
  }

  /** If too few hosts were listed, this DF may return fewer results than the usual page. */
  private void searchAgain() {
    if (search != null && !search.found().isEmpty()) {
      cap = Math.min(cap, Math.max(2, search.found().size()));
    }
    heardAt = System.nanoTime();
    search = new DirectorySearch(myAgent, Directory.HOST, messageSender.conversation(), cap);
  }

  @Override
  protected void handle(ACLMessage message) {
    AID sender = message.getSender();
    if (Protocols.isFrom(message, myAgent.getDefaultDF())) {
      if (search != null) {
        pingListedHosts(search, message);
      }
    } else if (Protocols.isBounce(myAgent, message)) {
      if (unanswered.remove(message.getInReplyTo()) && Protocols.isDeathNotice(myAgent, message)) {
        JobCleaner.deregisterDead(myAgent, new AID(message.getInReplyTo(), AID.ISGUID));
      }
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

  private void pingListedHosts(DirectorySearch asked, ACLMessage result) {
    try {
      for (AID host : asked.accept(result)) {
        if (!found.containsKey(host)) {
          unanswered.add(host.getName());
          messageSender.send(Route.to(host), Protocols.HOSTING, new Signal.Heartbeat(0));
        }
      }
      listed = asked.isComplete();
    } catch (MalformedContentException e) {
      lastError = "; " + e.getMessage();
    }
  }
}
