package adopting.jade.launcher.enrolment;

import adopting.Solution;
import adopting.Status;
import adopting.compile.CompiledProblem;
import adopting.jade.launcher.request.AdmissionControl;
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
 * The launcher's side of one named problem. Whenever all parties have declared and one declaration
 * is new, it holds a round: all get ready, the team searches, and each is told the result.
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

  private final EnrolmentResponder desk;
  private final AdmissionControl admission;
  private final List<String> parties;
  private final Map<String, Conversation> members = new HashMap<>();
  private final SortedMap<String, PartyMessage.Declaration> declarations = new TreeMap<>();
  private final Map<String, PartyMessage> lastTold = new HashMap<>();
  private final Set<String> unready = new TreeSet<>();
  private Optional<JointProblem> joint = Optional.empty();
  private Optional<ParticipantSession> venue = Optional.empty();
  private State state = State.WAITING;
  private int round;
  private long since = System.nanoTime();

  /** Whether the running search is of no use any more. Its thread reads this. */
  private volatile boolean superseded;

  ParticipantCoordinator(
      EnrolmentResponder desk, AdmissionControl admission, List<String> parties) {
    this.desk = desk;
    this.admission = admission;
    this.parties = parties;
  }

  List<String> parties() {
    return parties;
  }

  boolean has(String party) {
    return members.containsKey(party);
  }

  void enrol(String party, Conversation conversation) {
    members.put(party, conversation);
  }

  void take(String party, PartyMessage step) {
    if (step instanceof PartyMessage.Declaration declaration) {
      declare(party, declaration);
    } else if (step instanceof PartyMessage.Ready ready) {
      ready(party, ready.round());
    } else if (step instanceof PartyMessage.Leave leave) {
      String cause = party + leave.trouble().map(why -> " gave up: " + why).orElse(" left");
      dissolve(new PartyMessage.Terminated(Status.FAILED, cause, leave.trouble().isEmpty()));
    }
  }

  /** Gives up on parties that have kept the others waiting too long. */
  void checkPatience() {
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

  void pulse() {
    members.forEach(
        (party, to) -> {
          PartyMessage.Declaration last = declarations.get(party);
          tell(to, new PartyMessage.KeepAlive(round, last == null ? -1 : last.revision()));
        });
  }

  void fail(String cause) {
    dissolve(new PartyMessage.Terminated(Status.FAILED, cause, false));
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
      tell(Objects.requireNonNull(members.get(party)), Objects.requireNonNull(lastTold.get(party)));
    }
  }

  private void prepare() {
    JointProblem problem;
    String job;
    try {
      problem = new JointProblem(new TreeMap<>(declarations), joint);
      job = book(problem).job();
    } catch (IllegalArgumentException e) {
      dissolve(new PartyMessage.Terminated(Status.INVALID, String.valueOf(e.getMessage()), false));
      return;
    }
    joint = Optional.of(problem);
    state = State.PREPARING;
    since = System.nanoTime();
    round++;
    unready.addAll(parties);
    tellAll(party -> problem.begin(party, round, job));
  }

  private ParticipantSession book(JointProblem problem) {
    Map<Integer, AID> participants = new HashMap<>();
    for (String party : problem.compiled().parties()) {
      participants.put(participants.size(), Objects.requireNonNull(members.get(party)).client());
    }
    Map<String, String> options = problem.options();
    if (venue.isEmpty() || !venue.get().suits(options, participants)) {
      closeVenue();
      venue = Optional.of(new ParticipantSession(admission, options, participants));
    }
    return venue.get();
  }

  private void solve() {
    state = State.SOLVING;
    superseded = false;
    ParticipantSession booked = venue.orElseThrow();
    CompiledProblem problem = joint.orElseThrow().compiled();
    desk.delegate(() -> booked.solve(problem, () -> superseded), this::conclude);
  }

  private void conclude(Solution solution) {
    // Only a search that ran to its end leaves nodes to revise, and no share still on its way.
    if (state == State.OVER || solution.status() != Status.OPTIMAL) {
      closeVenue();
    }
    if (state == State.OVER) {
      return;
    }
    state = State.IDLE;
    if (solution.error().isPresent()) {
      dissolve(new PartyMessage.Terminated(solution.status(), solution.error().get(), false));
    } else if (superseded) {
      prepare();
    } else {
      tellAll(party -> joint.orElseThrow().verdict(party, round, solution));
    }
  }

  private void dissolve(PartyMessage.Terminated dissolved) {
    if (state == State.SOLVING) {
      superseded = true;
    } else {
      closeVenue();
    }
    state = State.OVER;
    tellAll(party -> dissolved);
    desk.forget(this);
  }

  private void closeVenue() {
    venue.ifPresent(ParticipantSession::close);
    venue = Optional.empty();
  }

  private void tellAll(Function<String, PartyMessage> stepFor) {
    members.forEach(
        (party, to) -> {
          PartyMessage step = stepFor.apply(party);
          lastTold.put(party, step);
          tell(to, step);
        });
  }

  private void tell(Conversation to, PartyMessage step) {
    desk.send(step.addressedTo(to.client(), to.id()));
  }
}
