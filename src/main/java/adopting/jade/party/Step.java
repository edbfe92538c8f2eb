package adopting.jade.party;

import adopting.Algorithm;
import adopting.Backend;
import adopting.Solution;
import adopting.Status;
import adopting.jade.content.Language;
import adopting.jade.content.Vocabulary;
import adopting.jade.ontology.Solve;
import adopting.model.Assignment;
import adopting.model.Objective;
import adopting.model.Problem;
import jade.core.AID;
import jade.lang.acl.ACLMessage;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * What a party and the launcher say to each other once the party has enrolled. A step may be
 * repeated without harm, and one that is lost is made up for after the next {@link Pulse}.
 */
sealed interface Step {
  /** The protocol of an enrolment and of the steps after it, and the ontology of the steps. */
  String PROTOCOL = "adopting-participation";

  Vocabulary<Step> VOCABULARY = Vocabulary.internal(PROTOCOL, Step.class);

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
      List<Named> variables,
      List<Scope> scopes,
      int scale,
      String offset,
      List<Solve.Option> options,
      long waitMillis)
      implements Step {}

  /** A variable, with a digest of its values by which to tell that all mean the same. */
  record Named(String name, String owner, int size, String digest) {}

  /**
   * One private factor.
   *
   * @param serial the same in the next declaration only if the costs are
   * @param variables positions among the declaration's variables
   */
  record Scope(int serial, int[] variables) {}

  /**
   * Everyone has declared, and the launcher is about to deal.
   *
   * @param revision the receiver's declaration that this round solves
   * @param job the conversation of the search; empty if the receiver has no nodes to run
   * @param firstFactor the id that the receiver's first factor has in the joint problem
   */
  record Begin(int round, int revision, Optional<String> job, int scale, int firstFactor)
      implements Step {}

  /** The party will take its shares of this round, and has no result of it yet. */
  record Ready(int round) implements Step {}

  /**
   * The result of a round.
   *
   * @param values the position of a value for each variable that the receiver declared
   */
  record Verdict(
      int round,
      int revision,
      Status status,
      Optional<String> cost,
      Optional<String> bound,
      Optional<int[]> values,
      Algorithm algorithm,
      Figures figures)
      implements Step {
    /** This result in the terms of the problem that was declared. */
    Solution solution(Problem declared) {
      return new Solution(
          status,
          Optional.of(declared.objective()),
          cost.map(BigDecimal::new),
          bound.map(BigDecimal::new),
          values.map(positions -> Assignment.ofPositions(declared.variables(), positions)),
          algorithm,
          Backend.JADE,
          figures.toMetrics(),
          Optional.empty(),
          Optional.empty());
    }
  }

  /**
   * The launcher lives. It bounces off a party that does not.
   *
   * @param round the last that has begun, or 0
   * @param revision the receiver's last declaration to arrive, or -1
   */
  record Pulse(int round, int revision) implements Step {}

  /** The party goes, of its own accord or because of {@code trouble}. */
  record Leave(Optional<String> trouble) implements Step {}

  /**
   * It is over for all.
   *
   * @param status what a party that still waits for a result gets instead
   * @param orderly whether a party merely left, which is no news to those that have their results
   */
  record Dissolved(Status status, String cause, boolean orderly) implements Step {}

  /** This step in a message. It is always SL, for the Sniffer's sake; steps are few. */
  default ACLMessage addressedTo(AID receiver, String conversation) {
    ACLMessage message = envelope(ACLMessage.INFORM, receiver, conversation);
    VOCABULARY.fill(message, Language.SL, this);
    return message;
  }

  static ACLMessage envelope(int performative, AID receiver, String conversation) {
    ACLMessage message = new ACLMessage(performative);
    message.addReceiver(receiver);
    message.setProtocol(PROTOCOL);
    message.setConversationId(conversation);
    return message;
  }
}
