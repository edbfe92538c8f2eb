package adopting.jade.transport.protocol;

import adopting.Algorithm;
import adopting.Backend;
import adopting.Solution;
import adopting.Status;
import adopting.jade.ontology.Solve;
import adopting.jade.transport.content.Language;
import adopting.jade.transport.content.Vocabulary;
import adopting.model.Assignment;
import adopting.model.Objective;
import adopting.model.Problem;
import jade.core.AID;
import jade.lang.acl.ACLMessage;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What a party and the launcher say to each other once the party has enrolled. A repeated message
 * does no harm, and a lost one is sent again after the next {@link KeepAlive}.
 */
public sealed interface PartyMessage {
  /** The protocol of an enrolment and of these messages, and also the name of their ontology. */
  String PROTOCOL = "adopting-participation";

  /** How the id of every conversation of a participation begins. */
  String CONVERSATION_PREFIX = PROTOCOL + "-";

  Vocabulary<PartyMessage> VOCABULARY = Vocabulary.internal(PROTOCOL, PartyMessage.class);

  /**
   * All that the launcher learns of a party's problem. It replaces the party's last declaration.
   *
   * @param revision grows with each change
   * @param scale the decimal places that its costs need
   * @param offset the sum of its constraints' best costs, an exact decimal
   * @param waitMillis how long it will wait for the others
   */
  record Declaration(
      int revision,
      Objective objective,
      List<DeclaredVariable> variables,
      List<Scope> scopes,
      int scale,
      String offset,
      List<Solve.Option> options,
      long waitMillis)
      implements PartyMessage {}

  /** A variable. The digest of its values shows whether all parties list the same ones. */
  record DeclaredVariable(String name, String owner, int size, String digest) {}

  /**
   * One private factor.
   *
   * @param serial the same in the next declaration only if the costs are
   * @param variables positions among the declaration's variables
   */
  record Scope(int serial, int[] variables) {}

  /**
   * All parties have declared, and the launcher is about to send the shares.
   *
   * @param revision the receiver's declaration that this round solves
   * @param job the conversation of the search; empty if the receiver has no nodes to run
   * @param firstFactor the id that the receiver's first factor has in the joint problem
   */
  record StartRound(int round, int revision, Optional<String> job, int scale, int firstFactor)
      implements PartyMessage {}

  /** The party is ready for its shares of this round, and has no result of it yet. */
  record Ready(int round) implements PartyMessage {}

  /**
   * The result of a round.
   *
   * @param values the position of a value for each variable that the receiver declared
   */
  record RoundResult(
      int round,
      int revision,
      Status status,
      Optional<String> cost,
      Optional<String> bound,
      Optional<int[]> values,
      Algorithm algorithm,
      WireMetrics metrics)
      implements PartyMessage {
    /** This result in the terms of the problem that was declared. */
    public Solution solution(Problem declared) {
      return new Solution(
          status,
          Optional.of(declared.objective()),
          cost.map(BigDecimal::new),
          bound.map(BigDecimal::new),
          values.map(positions -> Assignment.ofPositions(declared.variables(), positions)),
          algorithm,
          Backend.JADE,
          metrics.toMetrics(),
          Optional.empty(),
          Optional.empty());
    }
  }

  /**
   * Shows that the launcher is alive. If the party is not, the launcher gets a delivery failure.
   *
   * @param round the last that has begun, or 0
   * @param revision the receiver's last declaration to arrive, or -1
   */
  record KeepAlive(int round, int revision) implements PartyMessage {}

  /** The party leaves, by choice or because of {@code error}. */
  record Leave(Optional<String> error) implements PartyMessage {}

  /**
   * The participation has ended for all parties.
   *
   * @param status what a party that still waits for a result gets instead
   * @param orderly whether a party simply left; parties that have their results are then not called
   *     back
   */
  record Terminated(Status status, String cause, boolean orderly) implements PartyMessage {}

  /** This as an ACL message. These are few, so they are always in SL, for the Sniffer to show. */
  default ACLMessage addressedTo(AID receiver, String conversation) {
    ACLMessage message = newMessage(ACLMessage.INFORM, receiver, conversation);
    VOCABULARY.fill(message, Language.SL, this);
    return message;
  }

  static ACLMessage newMessage(int performative, AID receiver, String conversation) {
    ACLMessage message = new ACLMessage(performative);
    message.addReceiver(receiver);
    message.setProtocol(PROTOCOL);
    message.setConversationId(conversation);
    return message;
  }

  /** Agents' local names in lower case, as JADE compares them, sorted and without repeats. */
  static List<String> normalised(Collection<String> names) {
    return names.stream().map(PartyMessage::normalised).distinct().sorted().toList();
  }

  static String normalised(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
