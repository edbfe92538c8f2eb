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

/** A party's way in: it finds the launcher, and asks until it is agreed or refused. */
final class EnrolmentInitiator {
  private final Agent agent;
  private final ParticipantSettings terms;
  private final String conversation;
  private Optional<AID> launcher = Optional.empty();
  private boolean searching;
  private boolean agreed;

  EnrolmentInitiator(Agent agent, ParticipantSettings terms, String conversation) {
    this.agent = agent;
    this.terms = terms;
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
  void pursue() {
    if (launcher.isPresent() || searching) {
      return;
    }
    if (terms.launcher().isPresent()) {
      ask(terms.launcher().get());
    } else {
      ACLMessage search = Directory.search(agent, Directory.service(Directory.LAUNCHER));
      search.setConversationId(conversation);
      agent.send(search);
      searching = true;
    }
  }

  /**
   * Takes a message of the conversation.
   *
   * @throws RunFailure if the launcher refuses
   */
  void take(ACLMessage message) throws MalformedContentException {
    if (Protocols.isBounce(agent, message)) {
      launcher = Optional.empty(); // It may not have started yet, or the DF lists a dead one.
      searching = false;
    } else if (Protocols.isFrom(message, agent.getDefaultDF())) {
      searching = message.getPerformative() == ACLMessage.AGREE;
      first(message).ifPresent(this::ask);
    } else if (launcher.isPresent() && Protocols.isFrom(message, launcher.get())) {
      if (Protocols.CLIENT_VOCABULARY.read(message, Answer.class) instanceof Declined declined) {
        throw new RunFailure("the launcher refused: " + declined.cause());
      }
      agreed = true;
    }
  }

  /** What is still lacking. */
  String hindrance() {
    return launcher
        .or(terms::launcher)
        .map(asked -> "the launcher " + asked.getName() + " did not answer")
        .orElse("no launcher that lives was found in the DF");
  }

  /** Every party must pick the same one of several. */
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

  private void ask(AID found) {
    launcher = Optional.of(found);
    ACLMessage request = PartyMessage.envelope(ACLMessage.REQUEST, found, conversation);
    Protocols.CLIENT_VOCABULARY.fill(
        request, Language.SL, new Enrol(terms.problem(), terms.parties(), Vocabulary.RELEASE));
    agent.send(request);
  }
}
