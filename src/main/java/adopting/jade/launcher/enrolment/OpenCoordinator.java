package adopting.jade.launcher.enrolment;

import adopting.Options;
import adopting.Status;
import adopting.jade.transport.protocol.EnrolmentTerms;
import adopting.jade.transport.protocol.PartyMessage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.TimeUnit;

/**
 * A problem that parties join and leave. What goes wrong with one of them ends only its own part.
 */
final class OpenCoordinator extends ParticipantCoordinator {
  /** A search fails when a party dies, and the next round finds out which one it was. */
  private static final int MOST_FAILURES = 3;

  private final Options defaults;
  private final int quorum;
  private final OpenDeclarations declarations = new OpenDeclarations();

  /** Since when each party has been without a quorum. */
  private final Map<String, Long> waitingSince = new HashMap<>();

  private int failures;

  OpenCoordinator(
      EnrolmentResponder responder, String problem, EnrolmentTerms terms, Options defaults) {
    super(responder, problem, terms);
    this.defaults = defaults;
    this.quorum = terms.quorum();
  }

  @Override
  String describeParties() {
    return group();
  }

  @Override
  protected boolean admit(Member member, PartyMessage.Submission submission) {
    try {
      declarations.add(member.party(), submission.declaration(), defaults);
      submission.changeTerms().ifPresent(terms -> terms.prices().forEach(JointProblem::decimal));
    } catch (IllegalArgumentException e) {
      expel(member, Status.INVALID, String.valueOf(e.getMessage()));
      return false;
    }
    if (member.submission().isEmpty()) {
      timer.onJoin();
      if (member.terms().returning()) {
        submission.lastAnswer().ifPresent(answer -> timer.onReturn(answer.parties()));
      }
    }
    return true;
  }

  @Override
  protected boolean hasEnough(int declaredParties) {
    return declaredParties >= quorum;
  }

  @Override
  protected SortedMap<String, PartyMessage.Declaration> complete(
      SortedMap<String, PartyMessage.Declaration> given) {
    return OpenDeclarations.withStandIns(given);
  }

  @Override
  void onDeparture(Member member, String cause, boolean error) {
    remove(member);
  }

  @Override
  protected void onSearchFailed(Status status, String cause) {
    if (++failures < MOST_FAILURES) {
      sendKeepAlives();
      solveAgain();
    } else {
      terminate(new PartyMessage.Terminated(status, cause, false));
    }
  }

  @Override
  protected void onAnswered() {
    failures = 0;
    super.onAnswered();
  }

  @Override
  protected void remove(Member member) {
    failures = 0;
    declarations.remove(member.party());
    waitingSince.remove(member.party());
    super.remove(member);
  }

  @Override
  protected void checkPatience() {
    long patience = policy.patience().toSeconds();
    int present = declared().size();
    if (hasEnough(present)) {
      waitingSince.clear();
    }
    for (Member member : List.copyOf(members.values())) {
      long wait =
          member.submission().map(PartyMessage.Submission::quorumWaitMillis).orElse(Long.MAX_VALUE);
      if (member.countSilence() > patience) {
        dismiss(member, "did not hear from this party for " + patience + " s", Optional.empty());
      } else if (!hasEnough(present) && waitedMillis(member) >= wait) {
        expel(
            member,
            Status.FAILED,
            "only %s of a quorum of %s came within %s s".formatted(present, quorum, wait / 1000));
      }
    }
  }

  private long waitedMillis(Member member) {
    long since = waitingSince.computeIfAbsent(member.party(), any -> System.nanoTime());
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - since);
  }

  private void expel(Member member, Status status, String cause) {
    member.send(new PartyMessage.Terminated(status, cause, false));
    remove(member);
  }
}
