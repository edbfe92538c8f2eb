package adopting.jade.party;

import adopting.Solution;
import adopting.Status;
import adopting.compile.CompiledProblem;
import adopting.jade.service.Conversation;
import adopting.jade.service.Office;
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
final class Gathering {
  private static final long LONGEST_WAIT = TimeUnit.DAYS.toMillis(365);

  private enum Phase {
    WAITING,
    PREPARING,
    SOLVING,
    IDLE,
    OVER
  }

  private final Convening desk;
  private final Office office;
  private final List<String> parties;
  private final Map<String, Conversation> members = new HashMap<>();
  private final SortedMap<String, Step.Declaration> declarations = new TreeMap<>();
  private final Map<String, Step> lastTold = new HashMap<>();
  private final Set<String> unready = new TreeSet<>();
  private Optional<JointProblem> joint = Optional.empty();
  private Optional<Venue> venue = Optional.empty();
  private Phase phase = Phase.WAITING;
  private int round;
  private long since = System.nanoTime();

  /** Whether the running search is of no use any more. Its thread reads this. */
  private volatile boolean superseded;

  Gathering(Convening desk, Office office, List<String> parties) {
    this.desk = desk;
    this.office = office;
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

  void take(String party, Step step) {
    if (step instanceof Step.Declaration declaration) {
      declare(party, declaration);
    } else if (step instanceof Step.Ready ready) {
      ready(party, ready.round());
    } else if (step instanceof Step.Leave leave) {
      String cause = party + leave.trouble().map(why -> " gave up: " + why).orElse(" left");
      dissolve(new Step.Dissolved(Status.FAILED, cause, leave.trouble().isEmpty()));
    }
  }

  /** Gives up on parties that have kept the others waiting too long. */
  void checkPatience() {
    long patience =
        declarations.values().stream()
            .mapToLong(Step.Declaration::waitMillis)
            .reduce(
                declarations.isEmpty() ? TimeUnit.MINUTES.toMillis(1) : LONGEST_WAIT, Math::min);
    if (TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - since) < patience) {
      return;
    }
    String within = " within " + patience / 1000 + " s";
    if (phase == Phase.WAITING) {
      List<String> absent = new ArrayList<>(parties);
      absent.removeAll(declarations.keySet());
      fail(String.join(", ", absent) + " did not come" + within);
    } else if (phase == Phase.PREPARING) {
      fail(String.join(", ", unready) + " did not answer" + within);
    }
  }

  void pulse() {
    members.forEach(
        (party, to) -> {
          Step.Declaration last = declarations.get(party);
          tell(to, new Step.Pulse(round, last == null ? -1 : last.revision()));
        });
  }

  void fail(String cause) {
    dissolve(new Step.Dissolved(Status.FAILED, cause, false));
  }

  private void declare(String party, Step.Declaration declaration) {
    Step.Declaration last = declarations.get(party);
    if (last != null && last.revision() >= declaration.revision()) {
      return;
    }
    declarations.put(party, declaration);
    if (phase == Phase.SOLVING) {
      superseded = true;
    } else if (declarations.size() == parties.size()) {
      prepare();
    }
  }

  private void ready(String party, int itsRound) {
    if (phase == Phase.PREPARING && itsRound == round) {
      if (unready.remove(party) && unready.isEmpty()) {
        solve();
      }
    } else if (phase == Phase.PREPARING || phase == Phase.IDLE) {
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
      dissolve(new Step.Dissolved(Status.INVALID, String.valueOf(e.getMessage()), false));
      return;
    }
    joint = Optional.of(problem);
    phase = Phase.PREPARING;
    since = System.nanoTime();
    round++;
    unready.addAll(parties);
    tellAll(party -> problem.begin(party, round, job));
  }

  private Venue book(JointProblem problem) {
    Map<Integer, AID> guests = new HashMap<>();
    for (String party : problem.compiled().parties()) {
      guests.put(guests.size(), Objects.requireNonNull(members.get(party)).client());
    }
    Map<String, String> options = problem.options();
    if (venue.isEmpty() || !venue.get().suits(options, guests)) {
      closeVenue();
      venue = Optional.of(new Venue(office, options, guests));
    }
    return venue.get();
  }

  private void solve() {
    phase = Phase.SOLVING;
    superseded = false;
    Venue booked = venue.orElseThrow();
    CompiledProblem problem = joint.orElseThrow().compiled();
    desk.delegate(() -> booked.solve(problem, () -> superseded), this::conclude);
  }

  private void conclude(Solution solution) {
    // Only a search that ran to its end leaves nodes to revise, and no share still on its way.
    if (phase == Phase.OVER || solution.status() != Status.OPTIMAL) {
      closeVenue();
    }
    if (phase == Phase.OVER) {
      return;
    }
    phase = Phase.IDLE;
    if (solution.error().isPresent()) {
      dissolve(new Step.Dissolved(solution.status(), solution.error().get(), false));
    } else if (superseded) {
      prepare();
    } else {
      tellAll(party -> joint.orElseThrow().verdict(party, round, solution));
    }
  }

  private void dissolve(Step.Dissolved dissolved) {
    if (phase == Phase.SOLVING) {
      superseded = true;
    } else {
      closeVenue();
    }
    phase = Phase.OVER;
    tellAll(party -> dissolved);
    desk.forget(this);
  }

  private void closeVenue() {
    venue.ifPresent(Venue::close);
    venue = Optional.empty();
  }

  private void tellAll(Function<String, Step> stepFor) {
    members.forEach(
        (party, to) -> {
          Step step = stepFor.apply(party);
          lastTold.put(party, step);
          tell(to, step);
        });
  }

  private void tell(Conversation to, Step step) {
    desk.send(step.addressedTo(to.client(), to.id()));
  }
}
