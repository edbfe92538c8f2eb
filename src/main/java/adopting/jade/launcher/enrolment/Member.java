package adopting.jade.launcher.enrolment;

import adopting.jade.compat.Delivery;
import adopting.jade.launcher.request.Conversation;
import adopting.jade.transport.content.Language;
import adopting.jade.transport.protocol.EnrolmentTerms;
import adopting.jade.transport.protocol.PartyMessage;
import jade.core.Agent;
import jade.lang.acl.ACLMessage;
import java.util.Optional;

/** One enrolled party, as the launcher knows it. */
final class Member {
  private final Agent launcher;
  private final String party;
  private final Conversation conversation;
  private final EnrolmentTerms terms;
  private Optional<PartyMessage.Submission> submission = Optional.empty();
  private Optional<PartyMessage.LastAnswer> lastAnswer = Optional.empty();
  private Optional<PartyMessage> roundMessage = Optional.empty();
  private Language language;
  private boolean asked;
  private int silentSeconds;

  Member(Agent launcher, Conversation conversation, EnrolmentTerms terms, Language language) {
    this.launcher = launcher;
    this.party = partyOf(conversation);
    this.conversation = conversation;
    this.terms = terms;
    this.language = language;
  }

  static String partyOf(Conversation conversation) {
    return PartyMessage.normalised(conversation.client().getLocalName());
  }

  String party() {
    return party;
  }

  Conversation conversation() {
    return conversation;
  }

  EnrolmentTerms terms() {
    return terms;
  }

  Optional<PartyMessage.Submission> submission() {
    return submission;
  }

  /** The declaration of a member that has submitted one. */
  PartyMessage.Declaration declaration() {
    return submission.orElseThrow().declaration();
  }

  int revision() {
    return submission.map(last -> last.declaration().revision()).orElse(-1);
  }

  Optional<PartyMessage.LastAnswer> lastAnswer() {
    return lastAnswer;
  }

  void accept(PartyMessage.Submission next) {
    submission = Optional.of(next);
    lastAnswer = next.lastAnswer();
  }

  void setLastAnswer(PartyMessage.LastAnswer answer) {
    lastAnswer = Optional.of(answer);
  }

  /** A party that writes SL, for the Sniffer, is answered in SL. */
  void heard(Language used) {
    asked = false;
    silentSeconds = 0;
    language = used == Language.SL ? used : language;
  }

  /** Counts a second if a keep-alive is unanswered, and returns how many there have been. */
  int countSilence() {
    return asked ? ++silentSeconds : 0;
  }

  void sendKeepAlive(int leaseSeconds) {
    asked = true;
    Delivery.sendUnlessStalled(
        launcher, addressed(new PartyMessage.KeepAlive(revision(), leaseSeconds)));
  }

  /** Sends the start or the result of a round, and keeps it in case it is lost. */
  void sendOfRound(PartyMessage message) {
    roundMessage = Optional.of(message);
    send(message);
  }

  void repeatIfLost(PartyMessage.Present present) {
    PartyMessage last = roundMessage.orElse(null);
    if (last instanceof PartyMessage.StartRound start && start.round() > present.startedRound()) {
      send(start);
    } else if (last instanceof PartyMessage.RoundResult result
        && result.round() > present.finishedRound()) {
      send(result);
    }
  }

  void send(PartyMessage message) {
    Delivery.send(launcher, addressed(message));
  }

  private ACLMessage addressed(PartyMessage message) {
    return message.addressedTo(conversation.client(), conversation.id(), language);
  }
}
