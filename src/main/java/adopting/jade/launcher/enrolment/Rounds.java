package adopting.jade.launcher.enrolment;

import adopting.Options;
import adopting.Solution;
import adopting.Status;
import adopting.compile.CompiledProblem;
import adopting.jade.launcher.job.JobManager;
import adopting.jade.launcher.request.AdmissionControl;
import adopting.jade.transport.protocol.PartyMessage;
import adopting.run.TieBreaking;
import jade.core.AID;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;

/**
 * Solves one problem with participants, round by round: the parties get ready, the launcher finds
 * room for a search, they search, and each is sent the result.
 */
final class Rounds {
  enum State {
    IDLE,
    PREPARING,
    QUEUED,
    SOLVING
  }

  private final JobManager jobs;
  private final Options defaults;
  private final AdmissionControl admission;
  private final Consumer<Optional<Solution>> onEnd;
  private final Set<String> unready = new TreeSet<>();
  private final LocalRepair repair = new LocalRepair();
  private List<Member> members = List.of();
  private SortedMap<String, PartyMessage.Declaration> declarations = new TreeMap<>();
  private List<HeldValue> held = List.of();
  private Pins pins = Pins.NONE;
  private Optional<JointProblem> joint = Optional.empty();
  private Optional<ParticipantSession> session = Optional.empty();
  private State state = State.IDLE;
  private boolean forgetting;
  private int round;

  /** Whether the running search should be dropped. The thread of the search reads this. */
  private volatile boolean superseded;

  /**
   * Rounds that tell {@code onEnd} when a search has ended. It gets the solution, which has been
   * sent unless it is an error, or nothing if the search was dropped or another round follows it.
   */
  Rounds(
      JobManager jobs,
      Options defaults,
      AdmissionControl admission,
      Consumer<Optional<Solution>> onEnd) {
    this.jobs = jobs;
    this.defaults = defaults;
    this.admission = admission;
    this.onEnd = onEnd;
  }

  State state() {
    return state;
  }

  boolean hasBegun() {
    return round > 0;
  }

  boolean isCurrent(int itsRound) {
    return state == State.PREPARING && itsRound == round;
  }

  Set<String> unready() {
    return unready;
  }

  /**
   * Begins a round, when none is under way.
   *
   * @throws IllegalArgumentException if the declarations do not fit together
   */
  void prepare(
      List<Member> parties,
      SortedMap<String, PartyMessage.Declaration> declared,
      List<HeldValue> heldValues) {
    JointProblem whole = new JointProblem(declared, heldValues, joint);
    members = parties;
    declarations = declared;
    held = heldValues;
    repair.plan(parties, held);
    pins = repair.next();
    begin(pins.isEmpty() ? whole : underPins());
  }

  private JointProblem underPins() {
    // What nodes have learnt under some pins is false under others.
    closeSession();
    return new JointProblem(
        pins.restrict(declarations), pins.ofFreeVariables(held), Optional.empty());
  }

  private void begin(JointProblem problem) {
    String job = sessionFor(problem, members).spec().conversation();
    joint = Optional.of(problem);
    state = State.PREPARING;
    round++;
    unready.clear();
    unready.addAll(declarations.keySet());
    members.forEach(
        member ->
            member.sendOfRound(problem.startRound(member.party(), round, job, pinnedOf(member))));
  }

  void ready(String party, int itsRound) {
    if (isCurrent(itsRound) && unready.remove(party) && unready.isEmpty()) {
      state = State.QUEUED;
    }
  }

  /** Searches, if all are ready and the launcher has room. */
  void searchIfAdmitted() {
    Optional<AdmissionControl.Grant> grant =
        state == State.QUEUED ? admission.tryAdmit() : Optional.empty();
    if (grant.isPresent()) {
      state = State.SOLVING;
      superseded = false;
      ParticipantSession current = session.orElseThrow();
      CompiledProblem problem = joint.orElseThrow().compiled();
      Optional<Duration> limit = current.spec().options().timeout().map(repair::timeOfNext);
      ProgressRelay relay = progressRelay();
      jobs.runInBackground(
          () -> current.solve(problem, limit, () -> superseded, relay),
          solution -> {
            admission.release(grant.get());
            onSolved(solution);
          });
    }
  }

  /** A bound under pins does not hold without them, so a repair is not followed. */
  private ProgressRelay progressRelay() {
    List<Member> followers =
        members.stream()
            .filter(member -> pins.isEmpty() && member.submission().orElseThrow().wantsProgress())
            .toList();
    int itsRound = round;
    return new ProgressRelay(
        progress ->
            jobs.post(
                () ->
                    followers.forEach(
                        member -> member.send(PartyMessage.RoundProgress.of(itsRound, progress)))));
  }

  /** Drops the round that is under way. A search takes a moment to end. */
  void drop() {
    if (state == State.SOLVING) {
      superseded = true;
    } else {
      state = State.IDLE;
    }
  }

  /** Also drops what the nodes have learnt, and frees the job. */
  void forget() {
    drop();
    forgetting = state == State.SOLVING;
    if (!forgetting) {
      closeSession();
      joint = Optional.empty();
      members = List.of();
      declarations = new TreeMap<>();
      held = List.of();
    }
  }

  private void onSolved(Solution found) {
    state = State.IDLE;
    if (!pins.isEmpty() && !superseded && found.assignment().isEmpty() && found.error().isEmpty()) {
      repair.onFailed(found.metrics().elapsed());
      pins = repair.next();
      begin(underPins());
      onEnd.accept(Optional.empty());
      return;
    }
    Solution solution = pins.lift(found, joint.orElseThrow().compiled());
    Solution concluded = TieBreaking.concluded(solution);
    boolean ranOutOfTime = session.orElseThrow().ranOutOfTime(concluded);
    // Nodes can be reused only after a finished search: any other may have shares still in transit.
    if (solution.status() != Status.OPTIMAL) {
      closeSession();
    }
    if (forgetting) {
      forget();
    }
    if (!superseded && solution.error().isEmpty()) {
      concluded.assignment().ifPresent(any -> repair.onAnswer(members, ranOutOfTime));
      sendResults(concluded);
    }
    onEnd.accept(superseded ? Optional.empty() : Optional.of(solution));
  }

  private void sendResults(Solution solution) {
    long answer = ThreadLocalRandom.current().nextLong();
    for (Member member : members) {
      PartyMessage.RoundResult result =
          joint
              .orElseThrow()
              .roundResult(member.party(), round, answer, solution, pinnedOf(member));
      result
          .values()
          .ifPresent(
              values ->
                  member.setLastAnswer(
                      new PartyMessage.LastAnswer(answer, members.size(), values)));
      member.sendOfRound(result);
    }
  }

  private int[] pinnedOf(Member member) {
    return pins.among(Objects.requireNonNull(declarations.get(member.party())));
  }

  private ParticipantSession sessionFor(JointProblem problem, List<Member> parties) {
    Map<String, AID> agents = new HashMap<>();
    parties.forEach(member -> agents.put(member.party(), member.conversation().client()));
    Map<Integer, AID> participants = new HashMap<>();
    for (String party : problem.compiled().parties()) {
      participants.put(participants.size(), Objects.requireNonNull(agents.get(party)));
    }
    Map<String, String> options = problem.options(defaults);
    if (session.isEmpty() || !session.get().matches(options, participants)) {
      closeSession();
      session = Optional.of(ParticipantSession.open(jobs, defaults, options, participants));
    }
    return session.get();
  }

  private void closeSession() {
    session.ifPresent(last -> last.runtime().close());
    session = Optional.empty();
  }
}
