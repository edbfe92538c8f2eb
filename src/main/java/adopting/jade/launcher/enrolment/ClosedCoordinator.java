package adopting.jade.launcher.enrolment;

import adopting.Status;
import adopting.jade.transport.protocol.EnrolmentTerms;
import adopting.jade.transport.protocol.PartyMessage;
import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;

/** A problem with a list of parties. It waits for all of them, and ends when one departs. */
final class ClosedCoordinator extends ParticipantCoordinator {
  private static final long DEFAULT_WAIT_MILLIS = TimeUnit.MINUTES.toMillis(1);

  /** Empty until a party has sent it. */
  private List<String> parties = List.of();

  private Rounds.State lastState = Rounds.State.IDLE;
  private long waitingSince = System.nanoTime();

  ClosedCoordinator(EnrolmentResponder responder, String problem, EnrolmentTerms terms) {
    super(responder, problem, terms);
  }

  @Override
  String describeParties() {
    return parties.isEmpty() ? "another list" : parties.toString();
  }

  @Override
  void add(Member member, List<String> listed) {
    super.add(member, listed);
    learn(listed);
    if (parties.isEmpty() && members.size() == 1) {
      member.send(new PartyMessage.PartyListQuery());
    }
  }

  @Override
  void handle(Member member, PartyMessage message) {
    if (message instanceof PartyMessage.PartyList list) {
      learn(PartyMessage.normalised(list.parties()));
    } else {
      super.handle(member, message);
    }
  }

  @Override
  protected boolean admit(Member member, PartyMessage.Submission submission) {
    return true;
  }

  @Override
  protected boolean hasEnough(int declaredParties) {
    return !parties.isEmpty() && declaredParties >= parties.size();
  }

  @Override
  protected SortedMap<String, PartyMessage.Declaration> complete(
      SortedMap<String, PartyMessage.Declaration> declarations) {
    return declarations;
  }

  @Override
  void onDeparture(Member member, String cause, boolean error) {
    terminate(new PartyMessage.Terminated(Status.FAILED, cause, !error));
  }

  @Override
  protected void onSearchFailed(Status status, String cause) {
    terminate(new PartyMessage.Terminated(status, cause, false));
  }

  @Override
  protected void remove(Member member) {
    if (hasEnough(declared().size())) {
      waitingSince = System.nanoTime();
    }
    super.remove(member);
  }

  @Override
  protected void checkPatience() {
    if (!checkSilence()) {
      return;
    }
    boolean complete = hasEnough(declared().size());
    if (complete && (rounds.state() != lastState || rounds.state() == Rounds.State.IDLE)) {
      waitingSince = System.nanoTime();
    }
    lastState = rounds.state();
    if (parties.isEmpty()) {
      List<Member> known = List.copyOf(members.values());
      known
          .get(ThreadLocalRandom.current().nextInt(known.size()))
          .send(new PartyMessage.PartyListQuery());
    }
    long patience =
        members.values().stream()
            .flatMap(member -> member.submission().stream())
            .mapToLong(submission -> submission.declaration().waitMillis())
            .min()
            .orElse(DEFAULT_WAIT_MILLIS);
    if (TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - waitingSince) < patience) {
      return;
    }
    String within = " within " + patience / 1000 + " s";
    if (!complete) {
      List<String> absent = parties.stream().filter(party -> !declared().contains(party)).toList();
      fail(
          (absent.isEmpty() ? "the list of parties" : String.join(", ", absent))
              + " did not come"
              + within);
    } else if (lastState == Rounds.State.PREPARING) {
      fail(String.join(", ", rounds.unready()) + " did not answer" + within);
    } else if (lastState == Rounds.State.QUEUED) {
      fail("the launcher had no room for another search" + within + "; try again later");
    }
  }

  /** An idle party may be silent, unless all are. Returns whether the problem goes on. */
  private boolean checkSilence() {
    long patience = policy.patience().toSeconds();
    Member lost = null;
    int shortest = Integer.MAX_VALUE;
    for (Member member : members.values()) {
      int silence = member.countSilence();
      shortest = Math.min(shortest, silence);
      lost = lost == null && silence > patience ? member : lost;
    }
    if (lost != null && rounds.state() == Rounds.State.SOLVING) {
      fail(
          "participant %s was lost: it did not answer for %s s"
              .formatted(lost.conversation().client().getName(), patience));
    } else if (shortest > policy.leaseSeconds()) {
      dismissAll("heard from none of the parties");
    }
    return !members.isEmpty();
  }

  private void learn(List<String> listed) {
    if (parties.isEmpty() && !listed.isEmpty() && EnrolmentTerms.digest(listed).equals(group())) {
      parties = listed;
    }
  }

  private void fail(String cause) {
    onSearchFailed(Status.FAILED, cause);
  }
}
