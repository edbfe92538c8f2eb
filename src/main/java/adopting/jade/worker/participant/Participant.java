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

  /** For this long after the end, late messages are still received and discarded. */
  private static final int LINGER_SECONDS = 2;

  private final Agent agent;
  private final ParticipantSettings settings;
  private final Consumer<Solution> onResult;
  private final String conversation = PartyMessage.CONVERSATION_PREFIX + UUID.randomUUID();
  private final EnrolmentInitiator enrolment;
  private final Set<String> endedJobs = new HashSet<>();
  private final MessageTemplate template = new MessageTemplate(this::isMine);
  private Optional<PrivateConstraints> constraints = Optional.empty();
  private Optional<ParticipantJob> job = Optional.empty();
  private Optional<String> endCause = Optional.empty();
  private PartyMessage leaveMessage = new PartyMessage.Leave(Optional.empty());
  private boolean awaiting;
  private int startedRound;
  private int finishedRound;
  private long tickAt = System.nanoTime() + SECOND;

  /**
   * Counts only seconds in which this agent ran, so its own pause is not blamed on the launcher.
   */
  private long silentSeconds;

  /** A participant that passes each result to {@code onResult}. */
  public Participant(Agent agent, ParticipantSettings settings, Consumer<Solution> onResult) {
    this.agent = agent;
    this.settings = settings;
    this.onResult = onResult;
    this.enrolment = new EnrolmentInitiator(agent, settings, conversation);
  }

  /** Declares {@code problem} in place of any before it. */
  public void declare(Problem problem) {
    if (endCause.isPresent()) {
      onResult.accept(failure(Status.FAILED, "the participation has ended: " + endCause.get()));
      return;
    }
    awaiting = true;
    try {
      constraints = Optional.of(PrivateConstraints.of(problem, constraints));
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      failPrivately(e);
      return;
    }
    if (enrolment.isAgreed()) {
      sendDeclaration();
    } else {
      enrolment.advance();
    }
  }

  /** Ends the participation without a result. */
  public void leave() {
    if (endCause.isEmpty()) {
      end("this agent left", Optional.empty());
    }
  }

  /** Takes one message, if there is one, and returns whether there was. */
  public boolean step() {
    ACLMessage message = agent.receive(template);
    try {
      if (message == null) {
        tick();
      } else if (endCause.isEmpty() && conversation.equals(message.getConversationId())) {
        handle(message);
      }
    } catch (MalformedContentException | RunFailure e) {
      fail(String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      failPrivately(e);
    }
    return message != null;
  }

  public boolean isOver() {
    return endCause.isPresent() && silentSeconds >= LINGER_SECONDS;
  }

  private boolean isMine(ACLMessage message) {
    String id = message.getConversationId();
    return conversation.equals(id) || endedJobs.contains(id);
  }

  private void tick() {
    if (System.nanoTime() - tickAt < 0) {
      return;
    }
    tickAt = System.nanoTime() + SECOND;
    silentSeconds++;
    if (endCause.isPresent()) {
      if (!isOver()) {
        send(leaveMessage); // If it were lost, the launcher would wait for ever.
      }
    } else if (enrolment.isAgreed()) {
      if (silentSeconds > LONGEST_SILENT_SECONDS) {
        fail("the launcher " + launcher().getName() + " stopped answering");
      }
    } else if (silentSeconds > settings.patience().toSeconds()) {
      fail(enrolment.describeWait() + " within " + settings.patience().toSeconds() + " s");
    } else {
      enrolment.advance();
    }
  }

  private void handle(ACLMessage message) throws MalformedContentException {
    if (!enrolment.isAgreed()) {
      enrolment.handle(message);
      if (enrolment.isAgreed()) {
        silentSeconds = 0;
        sendDeclaration();
      }
    } else if (Protocols.isBounce(agent, message)) {
      fail("the launcher " + launcher().getName() + " is gone");
    } else if (Protocols.isFrom(message, launcher())) {
      silentSeconds = 0;
      if (message.getPerformative() == ACLMessage.INFORM) {
        dispatch(PartyMessage.VOCABULARY.read(message));
      } else if (Protocols.CLIENT.read(message, Answer.class) instanceof Declined declined) {
        fail("the launcher refused: " + declined.cause());
      }
    }
  }

  // A round of an older revision is ignored: the launcher starts another when the new one arrives.
  private void dispatch(PartyMessage message) {
    PrivateConstraints current = constraints.orElseThrow();
    if (message instanceof PartyMessage.StartRound start
        && start.revision() == current.revision()) {
      startRound(start, current);
    } else if (message instanceof PartyMessage.RoundResult result
        && result.round() > finishedRound) {
      finishedRound = result.round();
      if (result.revision() == current.revision()) {
        awaiting = false;
        onResult.accept(result.solution(current.problem()));
      }
    } else if (message instanceof PartyMessage.KeepAlive keepAlive) {
      if (keepAlive.revision() < current.revision()) {
        sendDeclaration();
      } else if (keepAlive.round() > finishedRound) {
        send(new PartyMessage.Ready(startedRound));
      }
    } else if (message instanceof PartyMessage.Terminated terminated) {
      String cause = job.flatMap(ParticipantJob::privateError).orElse(terminated.cause());
      end(cause, Optional.empty());
      if (awaiting || !terminated.orderly()) {
        onResult.accept(failure(terminated.status(), cause));
      }
    }
  }

  private void startRound(PartyMessage.StartRound start, PrivateConstraints current) {
    if (start.round() > startedRound) {
      startedRound = start.round();
      awaiting = true;
      List<CostFunction> costs = current.costs(start.scale(), settings.parties().size());
      switchJob(start.job());
      job.ifPresent(running -> running.setCosts(costs, start.firstFactor()));
      send(new PartyMessage.Ready(startedRound));
    }
  }

  private void switchJob(Optional<String> next) {
    if (!next.equals(job.map(ParticipantJob::conversation))) {
      endJob();
      int tableLimit = ClientOptions.tableLimitOfParty(settings.options());
      job = next.map(id -> new ParticipantJob(agent, id, launcher(), tableLimit, this::fail));
      job.ifPresent(agent::addBehaviour);
    }
  }

  private void endJob() {
    if (job.isPresent()) {
      endedJobs.add(job.get().conversation());
      job.get().finish();
      job = Optional.empty();
    }
  }

  private void sendDeclaration() {
    send(constraints.orElseThrow().declare(agent.getLocalName(), settings));
  }

  /** Ends because of a fault in this party's own problem. The others are not told its details. */
  private void failPrivately(Throwable fault) {
    boolean invalid = fault instanceof InvalidProblemException;
    String cause = invalid ? String.valueOf(fault.getMessage()) : RunFailure.describe(fault);
    end(cause, Optional.of(BAD_CONSTRAINT));
    onResult.accept(failure(invalid ? Status.INVALID : Status.FAILED, cause));
  }

  private void fail(String cause) {
    if (endCause.isEmpty()) {
      end(cause, Optional.of(cause));
      onResult.accept(failure(Status.FAILED, cause));
    }
  }

  private void end(String cause, Optional<String> publicError) {
    endCause = Optional.of(cause);
    leaveMessage = new PartyMessage.Leave(publicError);
    send(leaveMessage);
    silentSeconds = 0;
    endJob();
  }

  private void send(PartyMessage message) {
    enrolment.launcher().ifPresent(to -> agent.send(message.addressedTo(to, conversation)));
  }

  private AID launcher() {
    return enrolment.launcher().orElseThrow();
  }

  private Solution failure(Status status, String cause) {
    Options options = ClientOptions.ofParty(settings.options());
    return status == Status.INVALID
        ? SolveResult.invalid(options, cause).solution()
        : SolveResult.failed(options, new RunFailure(cause)).solution();
  }
}
