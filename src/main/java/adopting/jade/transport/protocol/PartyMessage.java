package adopting.jade.transport.protocol;

import adopting.Algorithm;
import adopting.Backend;
import adopting.Progress;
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
import jade.lang.acl.MessageTemplate;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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

  /** The conversation in which launchers look for each other, and compare their {@link Claims}. */
  String LAUNCHERS_CONVERSATION = "adopting-launchers";

  MessageTemplate BETWEEN_LAUNCHERS = MessageTemplate.MatchConversationId(LAUNCHERS_CONVERSATION);

  /** All that the others are told when a lambda throws. */
  String BAD_CONSTRAINT = "one of its constraints could not be evaluated";

  Vocabulary<PartyMessage> VOCABULARY = Vocabulary.internal(PROTOCOL, PartyMessage.class);

  /**
   * A party's problem and its wishes for the answer. It replaces the party's last submission.
   *
   * @param wantsRoster whether to tell it who takes part
   * @param wantsProgress whether to tell it the cost and the bound as they improve
   * @param quorumWaitMillis how long it will wait for the quorum of an open problem
   */
  record Submission(
      Declaration declaration,
      Optional<ChangeTerms> changeTerms,
      Optional<LastAnswer> lastAnswer,
      boolean wantsRoster,
      boolean wantsProgress,
      long quorumWaitMillis)
      implements PartyMessage {}

  /**
   * Asks for steady answers.
   *
   * @param prices an exact decimal for each declared variable
   * @param pinned positions among the declared variables
   */
  record ChangeTerms(List<String> prices, int[] pinned) {}

  /**
   * The last assignment that a party was given, by this launcher or another.
   *
   * @param id the same for all who were given it
   * @param parties how many those were
   * @param values a position for each variable that the party now declares, or -1
   */
  record LastAnswer(long id, int parties, int[] values) {}

  /**
   * All that the launcher learns of a party's problem.
   *
   * @param revision grows with each change
   * @param scale the decimal places that its costs need
   * @param offset the sum of its constraints' best costs, an exact decimal
   * @param span a rounded figure that the costs of none of its constraints range beyond
   * @param waitMillis how long it will wait for the others
   */
  record Declaration(
      int revision,
      Objective objective,
      List<DeclaredVariable> variables,
      List<Scope> scopes,
      int scale,
      String offset,
      String span,
      List<Solve.Option> options,
      long waitMillis) {
    /** The same with other owners, which {@code owners} gives by the variables' names. */
    public Declaration withOwners(Map<String, String> owners) {
      List<DeclaredVariable> owned =
          variables.stream()
              .map(
                  v ->
                      new DeclaredVariable(
                          v.name(), owners.getOrDefault(v.name(), v.owner()), v.size(), v.digest()))
              .toList();
      return withVariables(owned);
    }

    public Declaration withVariables(List<DeclaredVariable> others) {
      return new Declaration(
          revision, objective, others, scopes, scale, offset, span, options, waitMillis);
    }
  }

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
   * @param parties how many take part in this round
   * @param breaksTies whether the scale has digits for ties, which a party may refuse
   * @param pinned for each variable that the receiver declared, the only value that it has in this
   *     round, or -1
   */
  record StartRound(
      int round,
      int revision,
      Optional<String> job,
      int scale,
      int firstFactor,
      int parties,
      boolean breaksTies,
      int[] pinned)
      implements PartyMessage {}

  /** The party is ready for its shares of this round, and has no result of it yet. */
  record Ready(int round) implements PartyMessage {}

  /** At the scale of this round, the party's costs need more digits than are added exactly. */
  record ScaleRefused(int round) implements PartyMessage {}

  /** The totals that the search of a round has reached. */
  record RoundProgress(
      int round, long millis, Optional<String> bound, Optional<String> cost, long messages)
      implements PartyMessage {
    public static RoundProgress of(int round, Progress progress) {
      return new RoundProgress(
          round,
          progress.elapsed().toMillis(),
          progress.bound().map(BigDecimal::toPlainString),
          progress.cost().map(BigDecimal::toPlainString),
          progress.messages());
    }

    public Progress progress() {
      return new Progress(
          Duration.ofMillis(millis),
          bound.map(BigDecimal::new),
          cost.map(BigDecimal::new),
          messages);
    }
  }

  /**
   * The result of a round.
   *
   * @param values the position of a value for each variable that the receiver declared
   * @param answer see {@link LastAnswer#id}
   */
  record RoundResult(
      int round,
      int revision,
      long answer,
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
   * @param revision the receiver's last declaration to arrive, or -1
   * @param leaseSeconds after so long a silence, the party should look for another launcher
   */
  record KeepAlive(int revision, int leaseSeconds) implements PartyMessage {}

  /** Shows that the party is alive, and the last of each kind of message that has reached it. */
  record Present(int startedRound, int finishedRound, int roster) implements PartyMessage {}

  /** Asks for the {@link PartyList} of a closed problem. One party's is enough. */
  record PartyListQuery() implements PartyMessage {}

  record PartyList(List<String> parties) implements PartyMessage {}

  /** The parties that have declared. The version grows with each change. */
  record Roster(int version, List<String> parties) implements PartyMessage {}

  /** The party gives up on this launcher, but not on the problem. */
  record Unenrol() implements PartyMessage {}

  /** The receiver is not enrolled here, and should enrol again: with {@code launcher}, if named. */
  record Dismissed(String cause, Optional<String> launcher) implements PartyMessage {}

  /** The problems that a launcher holds. An answer lists only those that both launchers hold. */
  record Claims(List<Claim> claims, boolean isAnswer) implements PartyMessage {}

  /**
   * One problem at one launcher.
   *
   * @param group see {@link EnrolmentTerms#group}
   * @param fixed whether some party has named this launcher, and so will not move
   * @param since when the first party came, in milliseconds by the launcher's clock
   */
  record Claim(String problem, String group, boolean fixed, long since) {}

  /** The party leaves, by choice or because of {@code error}. */
  record Leave(Optional<String> error) implements PartyMessage {}

  /**
   * The participation has ended: in a closed problem for all parties.
   *
   * @param status what a party that still waits for a result gets instead
   * @param orderly whether a party simply left; parties that have their results are then not called
   *     back
   */
  record Terminated(Status status, String cause, boolean orderly) implements PartyMessage {}

  default ACLMessage addressedTo(AID receiver, String conversation, Language language) {
    ACLMessage message = newMessage(ACLMessage.INFORM, receiver, conversation);
    VOCABULARY.fill(message, language, this);
    return message;
  }

  static ACLMessage newMessage(int performative, AID receiver, String conversation) {
    ACLMessage message = new ACLMessage(performative);
    message.addReceiver(receiver);
    message.setProtocol(PROTOCOL);
    message.setConversationId(conversation);
    // The AMS echoes this in a delivery failure, so that it names the unreachable agent.
    message.setReplyWith(receiver.getName());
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
