package adopting.jade.worker.participant;

import adopting.Wire;
import adopting.jade.compat.Delivery;
import adopting.jade.ontology.Answer;
import adopting.jade.ontology.Declined;
import adopting.jade.ontology.Enrol;
import adopting.jade.transport.ConversationMailbox;
import adopting.jade.transport.content.Language;
import adopting.jade.transport.content.Vocabulary;
import adopting.jade.transport.protocol.ClientOptions;
import adopting.jade.transport.protocol.Directory;
import adopting.jade.transport.protocol.DirectorySearch;
import adopting.jade.transport.protocol.EnrolmentTerms;
import adopting.jade.transport.protocol.PartyMessage;
import adopting.jade.transport.protocol.Protocols;
import adopting.run.RunFailure;
import adopting.wire.MalformedContentException;
import jade.core.AID;
import jade.core.Agent;
import jade.lang.acl.ACLMessage;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.TimeUnit;

/**
 * Keeps a party enrolled. It finds a launcher that answers, and finds one again when that dies,
 * freezes or dismisses the party. It counts only seconds in which this agent ran, so that its own
 * pause is not blamed on the launcher.
 */
final class EnrolmentInitiator {
  /** A longer list is sent by one party alone, so that enrolling takes linear time. */
  private static final int LONGEST_LIST = 16;

  private static final int FIRST_LEASE_SECONDS = 30;
  private static final int FIRST_WAIT_SECONDS = 3;
  private static final int LONGEST_WAIT_SECONDS = 12;

  private final Agent agent;
  private final ParticipantSettings settings;
  private final Optional<OpenTerms> open;
  private final String conversation;
  private final String group;

  /** How often each launcher has failed this party. Those that failed least are asked first. */
  private final Map<AID, Integer> failures = new HashMap<>();

  private final Queue<AID> untried = new ArrayDeque<>();
  private Optional<DirectorySearch> search = Optional.empty();
  private Optional<AID> launcher = Optional.empty();
  private Optional<String> withdrawal = Optional.empty();
  private Optional<String> loss = Optional.empty();
  private Language language;
  private boolean agreed;
  private int losses;
  private int leaseSeconds = FIRST_LEASE_SECONDS;
  private int waitSeconds = FIRST_WAIT_SECONDS;
  private long silentSeconds;
  private long unenrolledSeconds;

  EnrolmentInitiator(
      Agent agent, ParticipantSettings settings, Optional<OpenTerms> open, String conversation) {
    this.agent = agent;
    this.settings = settings;
    this.open = open;
    this.conversation = conversation;
    this.group =
        open.map(OpenTerms::group).orElseGet(() -> EnrolmentTerms.digest(settings.parties()));
    this.language =
        ClientOptions.ofParty(settings.options()).wire() == Wire.SL
            ? Language.SL
            : Language.COMPACT;
  }

  /** The launcher that has been asked, if one was found. */
  Optional<AID> launcher() {
    return launcher;
  }

  boolean isAgreed() {
    return agreed;
  }

  /** Whether the launcher has missed a keep-alive, so that it is worth seeing if it is there. */
  boolean isDoubtful() {
    return agreed && silentSeconds >= FIRST_WAIT_SECONDS;
  }

  /** Begins to look for a launcher, unless that is under way. */
  void start() {
    if (launcher.isEmpty() && search.isEmpty()) {
      look();
    }
  }

  /** From now on, enrols only to tell the other parties why this one cannot take part. */
  void withdraw(String cause) {
    withdrawal = Optional.of(cause);
    start();
  }

  void renewLease(int seconds) {
    leaseSeconds = seconds;
  }

  /**
   * Counts a second.
   *
   * @throws RunFailure if no launcher has agreed within the party's patience
   */
  void tick() {
    silentSeconds++;
    if (agreed) {
      if (silentSeconds > leaseSeconds) {
        send(new PartyMessage.Unenrol());
        lose("stopped answering");
        look();
      }
    } else if (++unenrolledSeconds > settings.patience().toSeconds()) {
      throw new RunFailure(
          describeWait()
              + " within "
              + settings.patience().toSeconds()
              + " s"
              + ConversationMailbox.ofParty(agent).hint());
    } else if (silentSeconds >= waitSeconds) {
      // A launcher or a DF that a crowd has slowed must not be asked ever more often.
      waitSeconds = Math.min(2 * waitSeconds, LONGEST_WAIT_SECONDS);
      launcher.ifPresent(slow -> failures.merge(slow, 1, Integer::sum));
      look();
    } else {
      start();
    }
  }

  /**
   * Takes a message of the conversation, and returns what it holds for the party.
   *
   * @throws RunFailure if the launcher refuses
   */
  Optional<PartyMessage> handle(ACLMessage message) throws MalformedContentException {
    if (Protocols.isBounce(agent, message)) {
      if (launcher.map(AID::getName).equals(Optional.ofNullable(message.getInReplyTo()))) {
        onLauncherGone();
      }
    } else if (Protocols.isFrom(message, agent.getDefaultDF())) {
      onListed(message);
    } else if (launcher.isPresent() && Protocols.isFrom(message, launcher.get())) {
      return fromLauncher(message);
    }
    return Optional.empty();
  }

  /** Sends to the launcher that has been asked, if there is one. */
  void send(PartyMessage message) {
    launcher.ifPresent(to -> Delivery.send(agent, message.addressedTo(to, conversation, language)));
  }

  private Optional<PartyMessage> fromLauncher(ACLMessage message) throws MalformedContentException {
    if (message.getPerformative() != ACLMessage.INFORM) {
      if (Protocols.CLIENT.read(message, Answer.class) instanceof Declined declined) {
        throw new RunFailure("the launcher refused: " + declined.cause());
      }
      agreed = true;
      search = Optional.empty();
      failures.clear();
      waitSeconds = FIRST_WAIT_SECONDS;
      silentSeconds = 0;
      unenrolledSeconds = 0;
    } else if (agreed) {
      silentSeconds = 0;
      language = Language.of(message) == Language.SL ? Language.SL : language;
      PartyMessage content = PartyMessage.VOCABULARY.read(message);
      if (!(content instanceof PartyMessage.Dismissed dismissed)) {
        return Optional.of(content);
      }
      lose(dismissed.cause());
      failures.clear();
      dismissed
          .launcher()
          .filter(any -> settings.launcher().isEmpty())
          .ifPresentOrElse(name -> ask(new AID(name, AID.ISGUID)), this::look);
    }
    return Optional.empty();
  }

  /** It may also not have started yet, or be a dead one that the DF lists. */
  private void onLauncherGone() {
    boolean wasAgreed = agreed;
    lose("is gone");
    if (wasAgreed) {
      look();
    } else if (!untried.isEmpty()) {
      ask(untried.remove());
    }
  }

  private void lose(String how) {
    AID lost = launcher.orElseThrow();
    if (agreed) {
      losses++;
      loss = Optional.of("the launcher " + lost.getName() + " " + how);
    }
    failures.merge(lost, 1, Integer::sum);
    launcher = Optional.empty();
    agreed = false;
  }

  private void look() {
    silentSeconds = 0;
    untried.clear();
    if (settings.launcher().isPresent()) {
      ask(settings.launcher().get());
    } else if (search.isPresent()) {
      search.get().repeat();
    } else {
      search =
          Optional.of(new DirectorySearch(agent, Directory.LAUNCHER, conversation, Directory.PAGE));
    }
  }

  private void onListed(ACLMessage answer) throws MalformedContentException {
    if (search.isEmpty()) {
      return;
    }
    search.get().accept(answer);
    if (search.get().isComplete()) {
      // The sort is stable, so parties to whom the same has happened pick the same one.
      search.get().found().stream()
          .sorted(Comparator.comparing(listed -> failures.getOrDefault(listed, 0)))
          .forEach(untried::add);
      search = Optional.empty();
      if (!untried.isEmpty()) {
        ask(untried.remove());
      }
    }
  }

  private void ask(AID next) {
    if (launcher.isPresent() && !launcher.get().equals(next)) {
      send(new PartyMessage.Unenrol());
    }
    launcher = Optional.of(next);
    silentSeconds = 0;
    sendEnrol(next);
    if (withdrawal.isPresent()) {
      untried.forEach(this::sendEnrol); // The others may be waiting at any of them.
    }
  }

  private void sendEnrol(AID to) {
    ACLMessage request = PartyMessage.newMessage(ACLMessage.REQUEST, to, conversation);
    List<String> listed =
        settings.parties().size() <= LONGEST_LIST ? settings.parties() : List.of();
    Protocols.CLIENT.fill(
        request, Language.SL, new Enrol(settings.problem(), listed, Vocabulary.RELEASE));
    new EnrolmentTerms(
            group,
            open.map(OpenTerms::quorum).orElse(0),
            open.map(OpenTerms::settleMillis).orElse(0L),
            ConversationMailbox.ofParty(agent).id(),
            settings.launcher().isEmpty(),
            losses,
            withdrawal,
            TimeUnit.MILLISECONDS.convert(settings.patience()))
        .addTo(request);
    Delivery.send(agent, request);
  }

  private String describeWait() {
    String wait =
        launcher
            .or(settings::launcher)
            .map(asked -> "the launcher " + asked.getName() + " did not answer")
            .orElse(
                search.isPresent()
                    ? "the DF did not answer"
                    : "no launcher that lives was found in the DF");
    return loss.map(lost -> lost + ", and " + wait).orElse(wait);
  }
}
