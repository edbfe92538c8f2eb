package adopting.jade.worker.participant;

import adopting.jade.ontology.Answer;
import adopting.jade.ontology.Declined;
import adopting.jade.ontology.Enrol;
import adopting.jade.transport.content.Language;
import adopting.jade.transport.content.Vocabulary;
import adopting.jade.transport.protocol.Directory;
import adopting.jade.transport.protocol.PartyMessage;
import adopting.jade.transport.protocol.Protocols;
import adopting.run.RunFailure;
import adopting.wire.MalformedContentException;
import jade.core.AID;
import jade.core.Agent;
import jade.domain.DFService;
import jade.domain.FIPAAgentManagement.DFAgentDescription;
import jade.domain.FIPAException;
import jade.lang.acl.ACLMessage;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;

/** Finds the launcher, and repeats a participant's enrolment until it is agreed or refused. */
final class EnrolmentInitiator {
  private final Agent agent;
  private final ParticipantSettings settings;
  private final String conversation;
  private Optional<AID> launcher = Optional.empty();
  private boolean searching;
  private boolean agreed;

  EnrolmentInitiator(Agent agent, ParticipantSettings settings, String conversation) {
    this.agent = agent;
    this.settings = settings;
    this.conversation = conversation;
  }

  /** The launcher that has been asked, if one was found. */
  Optional<AID> launcher() {
    return launcher;
  }

  boolean isAgreed() {
    return agreed;
  }

  /** Takes the next step, unless an answer is awaited. */
  void advance() {
    if (launcher.isPresent() || searching) {
      return;
    }
    if (settings.launcher().isPresent()) {
      sendEnrol(settings.launcher().get());
    } else {
      Directory.search(agent, Directory.service(Directory.LAUNCHER), conversation);
      searching = true;
    }
  }

  /**
   * Takes a message of the conversation.
   *
   * @throws RunFailure if the launcher refuses
   */
  void handle(ACLMessage message) throws MalformedContentException {
    if (Protocols.isBounce(agent, message)) {
      launcher = Optional.empty(); // It may not have started yet, or the DF lists a dead one.
      searching = false;
    } else if (Protocols.isFrom(message, agent.getDefaultDF())) {
      searching = message.getPerformative() == ACLMessage.AGREE;
      first(message).ifPresent(this::sendEnrol);
    } else if (launcher.isPresent() && Protocols.isFrom(message, launcher.get())) {
      if (Protocols.CLIENT.read(message, Answer.class) instanceof Declined declined) {
        throw new RunFailure("the launcher refused: " + declined.cause());
      }
      agreed = true;
    }
  }

  /** What the enrolment is still waiting for, for an error message. */
  String describeWait() {
    return launcher
        .or(settings::launcher)
        .map(asked -> "the launcher " + asked.getName() + " did not answer")
        .orElse("no launcher that lives was found in the DF");
  }

  /** The first launcher by name, so that all parties pick the same one. */
  private static Optional<AID> first(ACLMessage result) throws MalformedContentException {
    if (result.getPerformative() != ACLMessage.INFORM) {
      return Optional.empty();
    }
    try {
      return Arrays.stream(DFService.decodeResult(result.getContent()))
          .map(DFAgentDescription::getName)
          .min(Comparator.comparing(AID::getName));
    } catch (FIPAException e) {
      throw new MalformedContentException("the DF's answer cannot be read", e);
    }
  }

  private void sendEnrol(AID found) {
    launcher = Optional.of(found);
    ACLMessage request = PartyMessage.newMessage(ACLMessage.REQUEST, found, conversation);
    Protocols.CLIENT.fill(
        request,
        Language.SL,
        new Enrol(settings.problem(), settings.parties(), Vocabulary.RELEASE));
    agent.send(request);
  }
}
