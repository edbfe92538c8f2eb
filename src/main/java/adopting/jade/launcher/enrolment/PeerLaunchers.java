package adopting.jade.launcher.enrolment;

import adopting.jade.compat.AlarmBehaviour;
import adopting.jade.compat.Delivery;
import adopting.jade.launcher.job.JobManager;
import adopting.jade.transport.content.Language;
import adopting.jade.transport.protocol.Directory;
import adopting.jade.transport.protocol.DirectorySearch;
import adopting.jade.transport.protocol.PartyMessage;
import adopting.jade.transport.protocol.Protocols;
import adopting.wire.MalformedContentException;
import jade.core.AID;
import jade.lang.acl.ACLMessage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;

/**
 * Brings the parties of a problem together when they have enrolled at different launchers. The
 * launchers in the DF tell each other what they hold, before a problem's first round and every few
 * seconds after. Of two that hold the same problem, the one that got it later sends its parties on.
 */
@SuppressWarnings("serial")
final class PeerLaunchers extends AlarmBehaviour {
  private static final long PERIOD_NANOS = TimeUnit.SECONDS.toNanos(5);

  /** How long a frozen launcher, or a slow DF, can hold up a first round. */
  private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(2);

  private final Map<String, ParticipantCoordinator> problems;
  private final JobManager jobs;
  private final Runnable onChange;
  private final Set<String> unanswered = new HashSet<>();
  private final List<ParticipantCoordinator> queued = new ArrayList<>();
  private final List<ParticipantCoordinator> checking = new ArrayList<>();
  private Optional<DirectorySearch> search = Optional.empty();
  private long dueAt = System.nanoTime();

  /** Watches {@code problems}, and runs {@code onChange} when one of them may begin. */
  PeerLaunchers(Map<String, ParticipantCoordinator> problems, JobManager jobs, Runnable onChange) {
    this.problems = problems;
    this.jobs = jobs;
    this.onChange = onChange;
  }

  /** Tells {@code problem} when the other launchers have been asked about it. */
  void check(ParticipantCoordinator problem) {
    queued.add(problem);
    restart();
  }

  @Override
  protected boolean step() {
    ACLMessage message = myAgent.receive(PartyMessage.BETWEEN_LAUNCHERS);
    if (message != null) {
      handle(message);
      return true;
    }
    long now = System.nanoTime();
    if (search.isPresent()
        && (now - dueAt >= 0 || (search.get().isComplete() && unanswered.isEmpty()))) {
      search = Optional.empty();
      dueAt = now + PERIOD_NANOS;
      checking.forEach(ParticipantCoordinator::onNotHeldElsewhere);
      checking.clear();
      onChange.run();
    }
    if (search.isEmpty() && (!queued.isEmpty() || now - dueAt >= 0)) {
      dueAt = now + PERIOD_NANOS;
      if (!queued.isEmpty()
          || problems.values().stream().anyMatch(ParticipantCoordinator::canMove)) {
        begin();
      }
    }
    wakeBy(dueAt);
    return false;
  }

  @Override
  protected void onError(Throwable cause) {
    log(Level.WARNING, "The other launchers could not be asked", cause);
  }

  private void begin() {
    checking.addAll(queued);
    queued.clear();
    unanswered.clear();
    dueAt = System.nanoTime() + GRACE_NANOS;
    search =
        Optional.of(
            new DirectorySearch(
                myAgent, Directory.LAUNCHER, PartyMessage.LAUNCHERS_CONVERSATION, Directory.PAGE));
  }

  private void handle(ACLMessage message) {
    try {
      if (Protocols.isBounce(myAgent, message)) {
        if (unanswered.remove(message.getInReplyTo())
            && Protocols.isDeathNotice(myAgent, message)) {
          jobs.deregisterDead(new AID(message.getInReplyTo(), AID.ISGUID));
        }
      } else if (Protocols.isFrom(message, myAgent.getDefaultDF())) {
        if (search.isPresent()) {
          search.get().accept(message).forEach(this::ask);
        }
      } else if (message.getSender() != null
          && myAgent.getHap().equalsIgnoreCase(message.getSender().getHap())) {
        unanswered.remove(message.getSender().getName());
        compare(
            message.getSender(), PartyMessage.VOCABULARY.read(message, PartyMessage.Claims.class));
      }
    } catch (MalformedContentException e) {
      log(Level.FINE, "A launcher of another release is left alone", e);
    }
  }

  private void ask(AID launcher) {
    if (!launcher.equals(myAgent.getAID())) {
      unanswered.add(launcher.getName());
      dueAt = System.nanoTime() + GRACE_NANOS;
      send(launcher, problems.values().stream().map(ParticipantCoordinator::claim).toList(), false);
    }
  }

  private void compare(AID peer, PartyMessage.Claims theirs) {
    List<PartyMessage.Claim> shared = new ArrayList<>();
    for (PartyMessage.Claim other : theirs.claims()) {
      ParticipantCoordinator own = problems.get(other.problem());
      if (own != null && own.group().equals(other.group())) {
        PartyMessage.Claim mine = own.claim();
        shared.add(mine);
        if (yields(mine, other, peer)) {
          own.moveTo(peer);
        }
      }
    }
    if (!theirs.isAnswer()) {
      send(peer, shared, true);
    }
  }

  /** Both launchers compare the same two claims, so their clocks need not agree. */
  private boolean yields(PartyMessage.Claim mine, PartyMessage.Claim other, AID peer) {
    if (mine.fixed() != other.fixed()) {
      return other.fixed();
    }
    return mine.since() == other.since()
        ? myAgent.getAID().compareTo(peer) > 0
        : mine.since() > other.since();
  }

  private void send(AID peer, List<PartyMessage.Claim> claims, boolean isAnswer) {
    Delivery.sendUnlessStalled(
        myAgent,
        new PartyMessage.Claims(claims, isAnswer)
            .addressedTo(peer, PartyMessage.LAUNCHERS_CONVERSATION, Language.COMPACT));
  }
}
