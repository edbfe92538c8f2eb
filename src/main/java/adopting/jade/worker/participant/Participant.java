package adopting.jade.worker.participant;

import adopting.Options;
import adopting.Solution;
import adopting.Status;
import adopting.Steadiness;
import adopting.engine.core.cost.CostFunction;
import adopting.jade.transport.ConversationMailbox;
import adopting.jade.transport.protocol.ClientOptions;
import adopting.jade.transport.protocol.Disclosure;
import adopting.jade.transport.protocol.PartyMessage;
import adopting.model.InvalidProblemException;
import adopting.model.Problem;
import adopting.run.RunFailure;
import adopting.run.SolveResult;
import adopting.text.Excerpt;
import adopting.wire.MalformedContentException;
import jade.core.AID;
import jade.core.Agent;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;

/** One agent's side of a participation, from its enrolment to its end. For the agent's thread. */
public final class Participant {

  private static final long SECOND = TimeUnit.SECONDS.toNanos(1);

  /** For this long after the end, the launcher is told of it again. */
  private static final int LINGER_SECONDS = 2;

  private final Agent agent;
  private final ParticipantSettings settings;
  private final Optional<OpenTerms> open;
  private final Listeners listeners;
  private final String conversation = PartyMessage.CONVERSATION_PREFIX + UUID.randomUUID();
  private final ConversationMailbox mailbox;
  private final EnrolmentInitiator enrolment;
  private final AnswerMemory memory = new AnswerMemory();
  private Optional<PrivateConstraints> constraints = Optional.empty();
  private Optional<ParticipantJob> job = Optional.empty();
  private Optional<String> endCause = Optional.empty();

  /** Held back until the others have been told, since the callback may well end the agent. */
  private Optional<Solution> heldFailure = Optional.empty();

  private PartyMessage leaveMessage = new PartyMessage.Leave(Optional.empty());
  private Set<String> parties = Set.of();
  private boolean withdrawing;
  private boolean awaiting;
  private int startedRound;
  private int finishedRound;
  private int partiesInRound;
  private int roster;
  private int secondsSinceEnd;
  private long tickAt = System.nanoTime() + SECOND;

  public Participant(
      Agent agent, ParticipantSettings settings, Optional<OpenTerms> open, Listeners listeners) {
    this.agent = agent;
    this.settings = settings;
    this.open = open;
    this.listeners = listeners;
    this.mailbox = ConversationMailbox.ofParty(agent);
    this.enrolment = new EnrolmentInitiator(agent, settings, open, conversation);
    mailbox.open(conversation);
  }

  /** Declares {@code problem} in place of any before it. Without a steadiness, the last holds. */
  public void declare(Problem problem, Optional<Steadiness> steadiness) {
    if (endCause.isPresent()) {
      listeners
          .onResult()
          .accept(failure(Status.FAILED, "the participation has ended: " + endCause.get()));
      return;
    }
    awaiting = true;
    steadiness.ifPresent(memory::setSteadiness);
    try {
      if (open.isEmpty()
          && !settings.parties().contains(PartyMessage.normalised(agent.getLocalName()))) {
        fail(
            agent.getLocalName()
                + " is not among its own parties "
                + Excerpt.of(settings.parties().toString()));
        return;
      }
      constraints = Optional.of(PrivateConstraints.of(problem, constraints));
      if (enrolment.isAgreed()) {
        submit();
      } else {
        enrolment.start();
      }
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      failPrivately(e);
    }
  }

  /** Ends the participation without a result. */
  public void leave() {
    if (endCause.isEmpty()) {
      end("this agent left", Optional.empty());
    }
    heldFailure = Optional.empty();
  }

  /** Takes one message, if there is one, and returns whether there was. */
  public boolean step() {
    ACLMessage message = mailbox.receive(agent, conversation, MessageTemplate.MatchAll());
    try {
      job.flatMap(ParticipantJob::privateError)
          .ifPresent(cause -> failPrivately(Status.FAILED, cause));
      if (message == null) {
        tick();
      } else if (endCause.isEmpty() || withdrawing) {
        handle(message);
      }
    } catch (MalformedContentException | RunFailure e) {
      withdrawing = false;
      fail(String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      withdrawing = false;
      failPrivately(e);
    }
    if (heldFailure.isPresent() && (!withdrawing || secondsSinceEnd >= LINGER_SECONDS)) {
      listeners.onResult().accept(heldFailure.get());
      heldFailure = Optional.empty();
    }
    if (isOver()) {
      mailbox.close(conversation);
    }
    return message != null;
  }

  /** When {@link #step} must next be called, as a value of {@code nanoTime}. */
  public long dueAt() {
    return tickAt;
  }

  /** Whether its last result has been given. */
  public boolean hasEnded() {
    return endCause.isPresent() && heldFailure.isEmpty();
  }

  /** Whether it has also finished telling the launcher. */
  public boolean isOver() {
    return hasEnded() && !withdrawing && secondsSinceEnd >= LINGER_SECONDS;
  }

  private void tick() {
    if (System.nanoTime() - tickAt < 0) {
      return;
    }
    tickAt = System.nanoTime() + SECOND;
    if (endCause.isPresent()) {
      secondsSinceEnd++;
    }
    if (endCause.isEmpty() || withdrawing) {
      enrolment.tick();
      if (enrolment.isDoubtful()) {
        sendPresent(); // A dead launcher makes this bounce, and a restarted one dismisses us.
      }
    } else if (secondsSinceEnd < LINGER_SECONDS) {
      enrolment.send(leaveMessage); // If it were lost, the launcher would wait for ever.
    }
  }

  private void handle(ACLMessage message) throws MalformedContentException {
    boolean wasAgreed = enrolment.isAgreed();
    Optional<PartyMessage> content = enrolment.handle(message);
    if (withdrawing) {
      withdrawing = !enrolment.isAgreed();
    } else if (!enrolment.isAgreed()) {
      endJob();
    } else if (!wasAgreed) {
      startedRound = 0;
      finishedRound = 0;
      roster = 0;
      submit();
    } else {
      content.ifPresent(this::dispatch);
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
      finishRound(result, current);
    } else if (message instanceof PartyMessage.RoundProgress reached
        && reached.round() == startedRound
        && startedRound > finishedRound) {
      listeners.onProgress().ifPresent(listener -> listener.accept(reached.progress()));
    } else if (message instanceof PartyMessage.KeepAlive keepAlive) {
      enrolment.renewLease(keepAlive.leaseSeconds());
      if (keepAlive.revision() < current.revision()) {
        submit();
      } else {
        sendPresent();
      }
    } else if (message instanceof PartyMessage.PartyListQuery) {
      enrolment.send(new PartyMessage.PartyList(settings.parties()));
    } else if (message instanceof PartyMessage.Roster listed && listed.version() > roster) {
      roster = listed.version();
      Set<String> now = Collections.unmodifiableSet(new LinkedHashSet<>(listed.parties()));
      if (!now.equals(parties)) {
        parties = now;
        listeners.onParties().ifPresent(listener -> listener.accept(now));
      }
    } else if (message instanceof PartyMessage.Terminated terminated) {
      end(terminated.cause(), Optional.empty());
      if (awaiting || !terminated.orderly()) {
        String hint = terminated.cause().contains(" did not ") ? mailbox.hint() : "";
        listeners.onResult().accept(failure(terminated.status(), terminated.cause() + hint));
      }
    }
  }

  private void startRound(PartyMessage.StartRound start, PrivateConstraints current) {
    if (start.round() <= startedRound) {
      return;
    }
    List<CostFunction> costs;
    try {
      costs = current.costs(start.scale(), start.parties(), start.pinned());
    } catch (InvalidProblemException e) {
      if (!start.breaksTies()) {
        throw e;
      }
      enrolment.send(new PartyMessage.ScaleRefused(start.round()));
      return;
    }
    startedRound = start.round();
    partiesInRound = start.parties();
    awaiting = true;
    switchJob(start.job());
    job.ifPresent(running -> running.setCosts(costs, start.firstFactor()));
    enrolment.send(new PartyMessage.Ready(startedRound));
  }

  private void finishRound(PartyMessage.RoundResult result, PrivateConstraints current) {
    finishedRound = result.round();
    if (result.revision() == current.revision()) {
      awaiting = false;
      Solution solution = result.solution(current.problem());
      solution
          .assignment()
          .ifPresent(values -> memory.remember(values, result.answer(), partiesInRound));
      listeners.onResult().accept(solution);
    }
  }

  private void switchJob(Optional<String> next) {
    if (!next.equals(job.map(ParticipantJob::conversation))) {
      endJob();
      Disclosure allowed = Disclosure.of(settings.options());
      AID launcher = enrolment.launcher().orElseThrow();
      job = next.map(id -> new ParticipantJob(agent, id, launcher, allowed, this::fail));
      job.ifPresent(agent::addBehaviour);
    }
  }

  private void endJob() {
    job.ifPresent(ParticipantJob::finish);
    job = Optional.empty();
  }

  private void submit() {
    PrivateConstraints current = constraints.orElseThrow();
    enrolment.send(
        new PartyMessage.Submission(
            current.declare(agent.getLocalName(), settings),
            memory.changeTerms(current.problem()),
            memory.lastAnswer(current.problem()),
            listeners.onParties().isPresent(),
            listeners.onProgress().isPresent(),
            open.flatMap(OpenTerms::quorumWait)
                .map(TimeUnit.MILLISECONDS::convert)
                .orElse(Long.MAX_VALUE)));
  }

  private void sendPresent() {
    enrolment.send(new PartyMessage.Present(startedRound, finishedRound, roster));
  }

  private void failPrivately(Throwable fault) {
    if (fault instanceof InvalidProblemException) {
      failPrivately(Status.INVALID, String.valueOf(fault.getMessage()));
    } else {
      failPrivately(Status.FAILED, RunFailure.describe(fault));
    }
  }

  /** Ends because of a fault in this party's own problem. The others are not told its details. */
  private void failPrivately(Status status, String cause) {
    if (endCause.isEmpty()) {
      end(cause, Optional.of(PartyMessage.BAD_CONSTRAINT));
      heldFailure = Optional.of(failure(status, cause));
      withdrawing = open.isEmpty() && enrolment.launcher().isEmpty();
      if (withdrawing) {
        enrolment.withdraw(PartyMessage.BAD_CONSTRAINT);
      }
    }
  }

  private void fail(String cause) {
    if (endCause.isEmpty()) {
      end(cause, Optional.of(cause));
      listeners.onResult().accept(failure(Status.FAILED, cause));
    }
  }

  private void end(String cause, Optional<String> publicError) {
    endCause = Optional.of(cause);
    leaveMessage = new PartyMessage.Leave(publicError);
    enrolment.send(leaveMessage);
    endJob();
  }

  private Solution failure(Status status, String cause) {
    Options options = ClientOptions.ofParty(settings.options());
    return status == Status.INVALID
        ? SolveResult.invalid(options, cause).solution()
        : SolveResult.failed(options, new RunFailure(cause)).solution();
  }
}
