package adopting.jade.launcher.enrolment;

import adopting.Solution;
import adopting.Status;
import adopting.jade.launcher.job.HostPolicy;
import adopting.jade.transport.protocol.EnrolmentTerms;
import adopting.jade.transport.protocol.PartyMessage;
import jade.core.AID;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The launcher's side of one problem with participants: who takes part, and when a round is due.
 * Its two subclasses differ in what a party's absence means.
 */
abstract class ParticipantCoordinator {
  private static final int IDLE_KEEP_ALIVE_SECONDS = 2;

  protected final EnrolmentResponder responder;
  protected final HostPolicy policy;
  protected final Rounds rounds;
  protected final StartTimer timer;
  protected final SortedMap<String, Member> members = new TreeMap<>();
  private final String problem;
  private final String group;
  private final long since = System.currentTimeMillis();
  private final SortedSet<String> declared = new TreeSet<>();
  private PartyMessage.Roster roster = new PartyMessage.Roster(0, List.of());
  private boolean rosterChanged;
  private boolean roundDue;
  private boolean answered;
  private boolean tiesFit = true;
  private boolean over;
  private int ticks;

  /** Whether other launchers are being asked if the parties have met at one of them. */
  private boolean lookingElsewhere;

  ParticipantCoordinator(EnrolmentResponder responder, String problem, EnrolmentTerms terms) {
    this.responder = responder;
    this.policy = responder.policy();
    this.rounds = responder.newRounds(this::onSearchEnded);
    this.timer = new StartTimer(terms.settleMillis());
    this.problem = problem;
    this.group = terms.group();
    this.lookingElsewhere = terms.movable();
  }

  /** The parties, for an error message. */
  abstract String describeParties();

  /** Whether so many declared parties are enough for a round. */
  protected abstract boolean hasEnough(int declaredParties);

  /** The declarations as they are to be joined. */
  protected abstract SortedMap<String, PartyMessage.Declaration> complete(
      SortedMap<String, PartyMessage.Declaration> declarations);

  /** A party has left or died. Only with an {@code error} are idle parties to be told. */
  abstract void onDeparture(Member member, String cause, boolean error);

  protected abstract void onSearchFailed(Status status, String cause);

  /** Gives up on those who have kept the others waiting too long. It is called each second. */
  protected abstract void checkPatience();

  /** Takes a party's new problem. Returns false if the party has been turned away instead. */
  protected abstract boolean admit(Member member, PartyMessage.Submission submission);

  final String problem() {
    return problem;
  }

  final String group() {
    return group;
  }

  final Optional<Member> member(String party) {
    return Optional.ofNullable(members.get(party));
  }

  final PartyMessage.Claim claim() {
    boolean fixed = members.values().stream().anyMatch(member -> !member.terms().movable());
    return new PartyMessage.Claim(problem, group, fixed, since);
  }

  final boolean canMove() {
    return members.values().stream().anyMatch(member -> member.terms().movable());
  }

  /** Takes a party in, with the list of parties that it gave, if it gave one. */
  void add(Member member, List<String> listed) {
    members.put(member.party(), member);
  }

  void handle(Member member, PartyMessage message) {
    if (message instanceof PartyMessage.Submission submission) {
      submit(member, submission);
    } else if (message instanceof PartyMessage.Ready ready) {
      rounds.ready(member.party(), ready.round());
    } else if (message instanceof PartyMessage.Present present) {
      rounds.ready(member.party(), present.startedRound());
      if (present.roster() < roster.version()) {
        sendRoster(member);
      }
      member.repeatIfLost(present);
    } else if (message instanceof PartyMessage.ScaleRefused refused
        && rounds.isCurrent(refused.round())) {
      tiesFit = false;
      rounds.forget();
      solveAgain();
    } else if (message instanceof PartyMessage.Leave leave) {
      String cause = member.party() + leave.error().map(why -> " gave up: " + why).orElse(" left");
      onDeparture(member, cause, leave.error().isPresent());
    } else if (message instanceof PartyMessage.Unenrol) {
      remove(member);
    }
  }

  /** Begins what is due. Returns whether something is still waiting to begin. */
  final boolean advance() {
    if (over) {
      return false;
    }
    if (roundDue && !lookingElsewhere && hasEnough(declared.size())) {
      long startAt = timer.startAt(declared.size());
      if (System.nanoTime() - startAt < 0) {
        responder.wakeBy(startAt);
      } else {
        rounds.drop();
        if (rounds.state() == Rounds.State.IDLE) {
          prepare();
        }
      }
    }
    rounds.searchIfAdmitted();
    return roundDue || rounds.state() == Rounds.State.QUEUED;
  }

  /** A second has passed. Silence counts only if the launcher has read all its mail. */
  final void tick(boolean mailRead) {
    if (mailRead) {
      checkPatience();
    }
    if (!hasEnough(declared.size())) {
      publishRoster();
    }
    if (++ticks % IDLE_KEEP_ALIVE_SECONDS == 0 || rounds.state() == Rounds.State.SOLVING) {
      sendKeepAlives();
    }
  }

  final void sendKeepAlives() {
    members.values().forEach(member -> member.sendKeepAlive(policy.leaseSeconds()));
  }

  final void onNotHeldElsewhere() {
    lookingElsewhere = false;
  }

  /** Sends the parties that can move to {@code launcher}, where the others are. */
  final void moveTo(AID launcher) {
    List<Member> movable =
        members.values().stream().filter(member -> member.terms().movable()).toList();
    movable.forEach(
        member ->
            dismiss(
                member,
                "sent this party to " + launcher.getName(),
                Optional.of(launcher.getName())));
  }

  final void dismissAll(String cause) {
    List.copyOf(members.values()).forEach(member -> dismiss(member, cause, Optional.empty()));
  }

  /** Frees what an idle problem has learnt, which only makes its next search longer. */
  final void trim() {
    if (rounds.state() == Rounds.State.IDLE) {
      rounds.forget();
    }
  }

  /** Ends the participation for all parties. */
  final void terminate(PartyMessage.Terminated terminated) {
    for (Member member : List.copyOf(members.values())) {
      member.send(terminated);
      remove(member);
    }
  }

  /** Removes a party that may enrol again. */
  protected final void dismiss(Member member, String cause, Optional<String> launcher) {
    member.send(new PartyMessage.Dismissed(cause, launcher));
    remove(member);
  }

  protected void remove(Member member) {
    members.remove(member.party());
    responder.forget(member);
    if (declared.remove(member.party())) {
      rosterChanged = true;
      tiesFit = true;
      // The next party of this name numbers its constraints anew.
      rounds.forget();
      solveAgain();
    }
    if (members.isEmpty() && !over) {
      over = true;
      rounds.forget();
      responder.remove(this);
    }
  }

  protected final SortedSet<String> declared() {
    return declared;
  }

  protected final void solveAgain() {
    roundDue = true;
    responder.schedule(this);
  }

  protected void onAnswered() {
    answered = true;
    responder.keepSession(this);
  }

  private void submit(Member member, PartyMessage.Submission submission) {
    if (member.revision() >= submission.declaration().revision() || !admit(member, submission)) {
      return;
    }
    member.accept(submission);
    if (declared.add(member.party())) {
      rosterChanged = true;
    } else {
      rounds.drop();
    }
    solveAgain();
  }

  private void prepare() {
    long began = System.nanoTime();
    roundDue = false;
    List<Member> parties =
        members.values().stream().filter(member -> member.submission().isPresent()).toList();
    SortedMap<String, PartyMessage.Declaration> declarations = new TreeMap<>();
    parties.forEach(member -> declarations.put(member.party(), member.declaration()));
    publishRoster();
    try {
      // Parties that bring an answer from another launcher go on from it.
      List<HeldValue> held = HeldValue.of(parties, !answered);
      rounds.prepare(
          parties,
          complete(declarations),
          held.stream().filter(value -> tiesFit || !value.isTie()).toList());
    } catch (IllegalArgumentException e) {
      terminate(new PartyMessage.Terminated(Status.INVALID, String.valueOf(e.getMessage()), false));
    }
    timer.onPrepared(began);
  }

  private void onSearchEnded(Optional<Solution> ending) {
    if (ending.isPresent() && ending.get().error().isPresent()) {
      onSearchFailed(ending.get().status(), ending.get().error().get());
    } else if (ending.isPresent()) {
      onAnswered();
    }
    responder.restart();
  }

  private void publishRoster() {
    if (rosterChanged) {
      rosterChanged = false;
      roster = new PartyMessage.Roster(roster.version() + 1, List.copyOf(declared));
      members.values().forEach(this::sendRoster);
    }
  }

  private void sendRoster(Member member) {
    if (member.submission().filter(PartyMessage.Submission::wantsRoster).isPresent()
        && Collections.binarySearch(roster.parties(), member.party()) >= 0) {
      member.send(roster);
    }
  }
}
