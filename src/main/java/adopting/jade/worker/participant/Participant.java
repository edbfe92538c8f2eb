package adopting.jade.worker.participant;

import adopting.Options;
import adopting.Solution;
import adopting.Status;
import adopting.engine.core.cost.CostFunction;
import adopting.jade.ontology.Answer;
import adopting.jade.ontology.Declined;
import adopting.jade.transport.protocol.ClientOptions;
import adopting.jade.transport.protocol.PartyMessage;
import adopting.jade.transport.protocol.Protocols;
import adopting.model.InvalidProblemException;
import adopting.model.Problem;
import adopting.run.Failures;
import adopting.run.RunFailure;
import adopting.run.SolveResult;
import adopting.wire.MalformedContentException;
import jade.core.AID;
import jade.core.Agent;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** One agent's side of a participation, from its enrolment to its end. For the agent's thread. */
public final class Participant {

  /** All that the others are told when a lambda throws. */
  static final String BAD_CONSTRAINT = "one of its constraints could not be evaluated";

  private static final long SECOND = TimeUnit.SECONDS.toNanos(1);

  private static final int LONGEST_SILENT_SECONDS = 30;

  /** For so long after the end, messages that were on their way are still taken and dropped. */
  private static final int LINGER_SECONDS = 2;

  private final Agent agent;
  private final ParticipantSettings terms;
  private final Consumer<Solution> report;
  private final String conversation = PartyMessage.CONVERSATION_PREFIX + UUID.randomUUID();
  private final EnrolmentInitiator enrolment;
  private final Set<String> spent = new HashSet<>();
  private final MessageTemplate template = new MessageTemplate(this::isMine);
  private Optional<PrivateConstraints> secrets = Optional.empty();
  private Optional<ParticipantJob> lodging = Optional.empty();
  private Optional<String> ending = Optional.empty();
  private PartyMessage farewell = new PartyMessage.Leave(Optional.empty());
  private boolean awaiting;
  private int begunRound;
  private int settledRound;
  private long tickAt = System.nanoTime() + SECOND;

  /** Counted as they are lived, so that a pause of this agent is not held against the launcher. */
  private long quietSeconds;

  /** A party that hands each result to {@code report}. */
  public Participant(Agent agent, ParticipantSettings terms, Consumer<Solution> report) {
    this.agent = agent;
    this.terms = terms;
    this.report = report;
    this.enrolment = new EnrolmentInitiator(agent, terms, conversation);
  }

  /** Declares {@code problem} in place of any before it. */
  public void declare(Problem problem) {
    if (ending.isPresent()) {
      report.accept(failure(Status.FAILED, "the participation has ended: " + ending.get()));
      return;
    }
    awaiting = true;
    try {
      secrets = Optional.of(PrivateConstraints.of(problem, secrets));
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      giveUp(e);
      return;
    }
    if (enrolment.isAgreed()) {
      sendDeclaration();
    } else {
      enrolment.pursue();
    }
  }

  /** Ends the participation without a result. */
  public void leave() {
    if (ending.isEmpty()) {
      end("this agent left", Optional.empty());
    }
  }

  /** Takes one message, if there is one, and returns whether there was. */
  public boolean step() {
    ACLMessage message = agent.receive(template);
    try {
      if (message == null) {
        tick();
      } else if (ending.isEmpty() && conversation.equals(message.getConversationId())) {
        take(message);
      }
    } catch (MalformedContentException | RunFailure e) {
      fail(String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      giveUp(e);
    }
    return message != null;
  }

  public boolean isOver() {
    return ending.isPresent() && quietSeconds >= LINGER_SECONDS;
  }

  private boolean isMine(ACLMessage message) {
    String id = message.getConversationId();
    return conversation.equals(id) || spent.contains(id);
  }

  private void tick() {
    if (System.nanoTime() - tickAt < 0) {
      return;
    }
    tickAt = System.nanoTime() + SECOND;
    quietSeconds++;
    if (ending.isPresent()) {
      if (!isOver()) {
        tell(farewell); // Were it lost, the launcher would keep the gathering for ever.
      }
    } else if (enrolment.isAgreed()) {
      if (quietSeconds > LONGEST_SILENT_SECONDS) {
        fail("the launcher " + launcher().getName() + " stopped answering");
      }
    } else if (quietSeconds > terms.patience().toSeconds()) {
      fail(enrolment.hindrance() + " within " + terms.patience().toSeconds() + " s");
    } else {
      enrolment.pursue();
    }
  }

  private void take(ACLMessage message) throws MalformedContentException {
    if (!enrolment.isAgreed()) {
      enrolment.take(message);
      if (enrolment.isAgreed()) {
        quietSeconds = 0;
        sendDeclaration();
      }
    } else if (Protocols.isBounce(agent, message)) {
      fail("the launcher " + launcher().getName() + " is gone");
    } else if (Protocols.isFrom(message, launcher())) {
      quietSeconds = 0;
      if (message.getPerformative() == ACLMessage.INFORM) {
        obey(PartyMessage.VOCABULARY.read(message));
      } else if (Protocols.CLIENT_VOCABULARY.read(message, Answer.class)
          instanceof Declined declined) {
        fail("the launcher refused: " + declined.cause());
      }
    }
  }

  // A round of an older revision is ignored: the launcher starts another when it hears of the new.
  private void obey(PartyMessage step) {
    PrivateConstraints current = secrets.orElseThrow();
    if (step instanceof PartyMessage.StartRound begin && begin.revision() == current.revision()) {
      begin(begin, current);
    } else if (step instanceof PartyMessage.RoundResult verdict && verdict.round() > settledRound) {
      settledRound = verdict.round();
      if (verdict.revision() == current.revision()) {
        awaiting = false;
        report.accept(verdict.solution(current.problem()));
      }
    } else if (step instanceof PartyMessage.KeepAlive pulse) {
      if (pulse.revision() < current.revision()) {
        sendDeclaration();
      } else if (pulse.round() > settledRound) {
        tell(new PartyMessage.Ready(begunRound));
      }
    } else if (step instanceof PartyMessage.Terminated dissolved) {
      String cause = lodging.flatMap(ParticipantJob::secretCause).orElse(dissolved.cause());
      end(cause, Optional.empty());
      if (awaiting || !dissolved.orderly()) {
        report.accept(failure(dissolved.status(), cause));
      }
    }
  }

  private void begin(PartyMessage.StartRound begin, PrivateConstraints current) {
    if (begin.round() > begunRound) {
      begunRound = begin.round();
      awaiting = true;
      List<CostFunction> costs = current.costs(begin.scale(), terms.parties().size());
      lodge(begin.job());
      lodging.ifPresent(rooms -> rooms.expect(costs, begin.firstFactor()));
      tell(new PartyMessage.Ready(begunRound));
    }
  }

  private void lodge(Optional<String> job) {
    if (!job.equals(lodging.map(ParticipantJob::job))) {
      vacate();
      int tableLimit = ClientOptions.tableLimitOfParty(terms.options());
      lodging = job.map(id -> new ParticipantJob(agent, id, launcher(), tableLimit, this::fail));
    }
  }

  private void vacate() {
    if (lodging.isPresent()) {
      spent.add(lodging.get().job());
      lodging.get().vacate();
      lodging = Optional.empty();
    }
  }

  private void sendDeclaration() {
    tell(secrets.orElseThrow().declare(agent.getLocalName(), terms));
  }

  /** Ends for a fault in this party's own problem, whose details the others must not hear. */
  private void giveUp(Throwable fault) {
    boolean invalid = fault instanceof InvalidProblemException;
    String cause = invalid ? String.valueOf(fault.getMessage()) : Failures.describe(fault);
    end(cause, Optional.of(BAD_CONSTRAINT));
    report.accept(failure(invalid ? Status.INVALID : Status.FAILED, cause));
  }

  private void fail(String cause) {
    if (ending.isEmpty()) {
      end(cause, Optional.of(cause));
      report.accept(failure(Status.FAILED, cause));
    }
  }

  private void end(String cause, Optional<String> troubleToTell) {
    ending = Optional.of(cause);
    farewell = new PartyMessage.Leave(troubleToTell);
    tell(farewell);
    quietSeconds = 0;
    vacate();
  }

  private void tell(PartyMessage step) {
    enrolment.launcher().ifPresent(to -> agent.send(step.addressedTo(to, conversation)));
  }

  private AID launcher() {
    return enrolment.launcher().orElseThrow();
  }

  private Solution failure(Status status, String cause) {
    Options options = ClientOptions.ofParty(terms.options());
    return status == Status.INVALID
        ? SolveResult.invalid(options, cause).solution()
        : SolveResult.failed(options, new RunFailure(cause)).solution();
  }
}
