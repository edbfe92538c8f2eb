package adopting.jade.launcher.enrolment;

import adopting.Options;
import adopting.Solution;
import adopting.Status;
import adopting.compile.CompiledProblem;
import adopting.jade.launcher.job.JobManager;
import adopting.jade.launcher.request.Conversation;
import adopting.jade.transport.protocol.PartyMessage;
import jade.core.AID;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/**
 * The launcher's side of one problem with participants. A round starts whenever all parties have
 * declared and a declaration is new: the parties get ready, they search, and each is sent the
 * result.
 */
final class ParticipantCoordinator {
  private static final long LONGEST_WAIT = TimeUnit.DAYS.toMillis(365);

  private enum State {
    WAITING,
    PREPARING,
    SOLVING,
    IDLE,
    OVER
  }

  private final EnrolmentResponder responder;
  private final JobManager jobs;
  private final Options defaults;
  private final List<String> parties;
  private final Map<String, Conversation> conversations = new HashMap<>();
  private final SortedMap<String, PartyMessage.Declaration> declarations = new TreeMap<>();
  private final Map<String, PartyMessage> lastSent = new HashMap<>();
  private final Set<String> unready = new TreeSet<>();
  private Optional<JointProblem> joint = Optional.empty();
  private Optional<ParticipantSession> session = Optional.empty();
  private State state = State.WAITING;
  private int round;
  private long since = System.nanoTime();

  /** Whether the running search should be dropped. The thread of the search reads this. */
  private volatile boolean superseded;

  ParticipantCoordinator(
      EnrolmentResponder responder, JobManager jobs, Options defaults, List<String> parties) {
    this.responder = responder;
    this.jobs = jobs;
    this.defaults = defaults;
    this.parties = parties;
  }

  List<String> parties() {
    return parties;
  }

  boolean has(String party) {
    return conversations.containsKey(party);
  }

  void enrol(String party, Conversation conversation) {
    conversations.put(party, conversation);
  }

  void handle(String party, PartyMessage message) {
    if (message instanceof PartyMessage.Declaration declaration) {
      declare(party, declaration);
    } else if (message instanceof PartyMessage.Ready ready) {
      ready(party, ready.round());
    } else if (message instanceof PartyMessage.Leave leave) {
      String cause = party + leave.error().map(why -> " gave up: " + why).orElse(" left");
      terminate(new PartyMessage.Terminated(Status.FAILED, cause, leave.error().isEmpty()));
    }
  }

  /** Gives up on parties that have kept the others waiting too long. */
  void checkTimeout() {
    long patience =
        declarations.values().stream()
            .mapToLong(PartyMessage.Declaration::waitMillis)
            .reduce(
                declarations.isEmpty() ? TimeUnit.MINUTES.toMillis(1) : LONGEST_WAIT, Math::min);
    if (TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - since) < patience) {
      return;
    }
    String within = " within " + patience / 1000 + " s";
    if (state == State.WAITING) {
      List<String> absent = new ArrayList<>(parties);
      absent.removeAll(declarations.keySet());
      fail(String.join(", ", absent) + " did not come" + within);
    } else if (state == State.PREPARING) {
      fail(String.join(", ", unready) + " did not answer" + within);
    }
  }

  void sendKeepAlives() {
    conversations.forEach(
        (party, to) -> {
          PartyMessage.Declaration last = declarations.get(party);
          send(to, new PartyMessage.KeepAlive(round, last == null ? -1 : last.revision()));
        });
  }

  void fail(String cause) {
    terminate(new PartyMessage.Terminated(Status.FAILED, cause, false));
  }

  private void declare(String party, PartyMessage.Declaration declaration) {
    PartyMessage.Declaration last = declarations.get(party);
    if (last != null && last.revision() >= declaration.revision()) {
      return;
    }
    declarations.put(party, declaration);
    if (state == State.SOLVING) {
      superseded = true;
    } else if (declarations.size() == parties.size()) {
      prepare();
    }
  }

  private void ready(String party, int itsRound) {
    if (state == State.PREPARING && itsRound == round) {
      if (unready.remove(party) && unready.isEmpty()) {
        solve();
      }
    } else if (state == State.PREPARING || state == State.IDLE) {
      send(
          Objects.requireNonNull(conversations.get(party)),
          Objects.requireNonNull(lastSent.get(party)));
    }
  }

  private void prepare() {
    JointProblem problem;
    String job;
    try {
      problem = new JointProblem(new TreeMap<>(declarations), joint);
      job = sessionFor(problem).spec().conversation();
    } catch (IllegalArgumentException e) {
      terminate(new PartyMessage.Terminated(Status.INVALID, String.valueOf(e.getMessage()), false));
      return;
    }
    joint = Optional.of(problem);
    state = State.PREPARING;
    since = System.nanoTime();
    round++;
    unready.addAll(parties);
    sendToAll(party -> problem.startRound(party, round, job));
  }

  private ParticipantSession sessionFor(JointProblem problem) {
    Map<Integer, AID> participants = new HashMap<>();
    for (String party : problem.compiled().parties()) {
      participants.put(
          participants.size(), Objects.requireNonNull(conversations.get(party)).client());
    }
    Map<String, String> options = problem.options();
    if (session.isEmpty() || !session.get().matches(options, participants)) {
      closeSession();
      session = Optional.of(ParticipantSession.open(jobs, defaults, options, participants));
    }
    return session.get();
  }

  private void solve() {
    state = State.SOLVING;
    superseded = false;
    ParticipantSession current = session.orElseThrow();
    CompiledProblem problem = joint.orElseThrow().compiled();
    jobs.runInBackground(() -> current.solve(problem, () -> superseded), this::onSolved);
  }

  private void onSolved(Solution solution) {
    // Nodes can be reused only after a finished search: any other may have shares still in transit.
    if (state == State.OVER || solution.status() != Status.OPTIMAL) {
      closeSession();
    }
    if (state == State.OVER) {
      return;
    }
    state = State.IDLE;
    if (solution.error().isPresent()) {
      terminate(new PartyMessage.Terminated(solution.status(), solution.error().get(), false));
    } else if (superseded) {
      prepare();
    } else {
      sendToAll(party -> joint.orElseThrow().roundResult(party, round, solution));
    }
  }

  private void terminate(PartyMessage.Terminated terminated) {
    if (state == State.SOLVING) {
      superseded = true;
    } else {
      closeSession();
    }
    state = State.OVER;
    sendToAll(party -> terminated);
    responder.remove(this);
  }

  private void closeSession() {
    session.ifPresent(last -> last.runtime().close());
    session = Optional.empty();
  }

  private void sendToAll(Function<String, PartyMessage> messageFor) {
    conversations.forEach(
        (party, to) -> {
          PartyMessage message = messageFor.apply(party);
          lastSent.put(party, message);
          send(to, message);
        });
  }

  private void send(Conversation to, PartyMessage message) {
    responder.getAgent().send(message.addressedTo(to.client(), to.id()));
  }
}
