package adopting.jade.session;

import adopting.Wire;
import adopting.jade.content.Language;
import adopting.jade.link.Courier;
import adopting.jade.protocol.Parcel;
import adopting.jade.protocol.Parcel.Activity;
import adopting.jade.protocol.Parcel.Task;
import adopting.run.Failures;
import jade.core.AID;
import jade.core.Agent;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The course of one job on the launcher's thread: recruit, hire, deal out, follow, collect. When a
 * host is lost it begins a new epoch, with fresh nodes on the hosts that remain.
 */
final class Session {
  private static final int MOST_RECOVERIES = 100;

  private final Agent launcher;
  private final TeamSpec spec;
  private final HostPolicy policy;
  private final Language language;
  private final Courier courier;
  private final KeepWatch watch;
  private final FollowSearch follow;
  private final BitSet halted = new BitSet();
  private @Nullable RecruitHosts recruiter;
  private @Nullable Staff staff;
  private @Nullable Round round;
  private @Nullable Deployment deployment;
  private @Nullable Appraisal appraisal;
  private @Nullable String failure;
  private Ledger ledger = new Ledger(0);
  private Task task = Task.APPRAISE;
  private boolean revisable;
  private int epoch;
  private long messagesBefore;

  Session(Agent launcher, TeamSpec spec, HostPolicy policy) {
    this.launcher = launcher;
    this.spec = spec;
    this.policy = policy;
    this.language = spec.options().wire() == Wire.SL ? Language.SL : Language.COMPACT;
    this.courier = new Courier(launcher, spec.conversation(), language);
    this.watch = new KeepWatch(this, policy, courier);
    this.follow = new FollowSearch(this, courier);
  }

  /** Starts on {@code hosts}, or if there are none, starts to recruit. */
  void open(List<Host> hosts, List<Host> ownHosts) {
    launcher.addBehaviour(watch);
    launcher.addBehaviour(follow);
    if (hosts.isEmpty()) {
      String conversation = RecruitHosts.conversationOf(spec.conversation());
      Courier greeter = new Courier(launcher, conversation, language);
      recruiter = new RecruitHosts(this, policy, greeter, ownHosts);
      launcher.addBehaviour(recruiter);
    } else {
      recruited(hosts);
    }
  }

  /** Whether one of this job's behaviours takes the messages of {@code conversation}. */
  boolean awaits(String conversation) {
    return failure == null && (!RecruitHosts.isRecruiting(conversation) || staff == null);
  }

  void search(Round next, boolean revision) {
    round = next;
    task = revision && revisable ? Task.REVISE : Task.SEARCH;
    revisable = false;
    appraisal = null;
    messagesBefore = messages();
    if (failure != null) {
      next.publish(new Event.Failed(failure));
    } else if (staff != null) {
      hire();
    }
  }

  void halt() {
    if (isSearching()) {
      task = Task.APPRAISE;
      if (follow.hasDealt()) {
        follow.tellEach(solver -> new Parcel.Halt());
      } else {
        round().publish(new Event.Ended(false, Optional.empty()));
      }
    }
  }

  void appraise(Appraisal question) {
    appraisal = question;
    if (follow.hasDealt()) {
      askOwners();
    } else if (deployment == null && staff != null && failure == null) {
      round().recover();
      hire();
    }
  }

  void close() {
    fail("the launcher " + launcher.getLocalName() + " was shut down");
  }

  /** One of the launcher's own behaviours threw. */
  void broke(Throwable cause) {
    fail("the launcher failed: " + Failures.describe(cause));
  }

  /** Ends the job, and with it every behaviour and solver. The first cause given is kept. */
  void fail(String cause) {
    if (failure == null) {
      failure = cause;
      if (round != null) {
        round.publish(new Event.Failed(cause));
      }
      if (recruiter != null) {
        recruiter.finish();
      }
      follow.hangUp();
      follow.finish();
      watch.releaseAll();
    }
  }

  void recruited(List<Host> hosts) {
    staff = new Staff(spec, launcher.getHap(), hosts);
    if (round != null) {
      hire();
    }
  }

  private void hire() {
    Staff known = Objects.requireNonNull(staff);
    Deployment next =
        task == Task.REVISE && deployment != null
            ? known.redeploy(deployment)
            : known.deploy(round().plan(), round().labels());
    deployment = next;
    follow.hangUp();
    watch.hire(++epoch, next.charges(spec.guests().values()));
  }

  void hired() {
    if (deployment != null) {
      ledger = new Ledger(deployment.solvers().size());
      halted.clear();
      if (isSearching()) {
        round().settle(deployment.homes(watch::container));
      }
      follow.deal(epoch, deployment, round().shares(), task, spec.observer().isPresent());
      askOwners();
    }
  }

  private void askOwners() {
    Appraisal question = appraisal;
    if (question != null) {
      question.reset();
      follow.tellEach(solver -> question.ask(solver, round().plan(), solver(solver).nodes()));
    }
  }

  void heard(int solver, Parcel parcel) {
    round().countMessages(messages() - messagesBefore);
    if (parcel instanceof Parcel.Report report) {
      take(solver, report);
    } else if (parcel instanceof Parcel.Broke broke) {
      fail(solver(solver).describe() + " failed: " + Words.brief(broke.cause()));
    } else if (parcel instanceof Parcel.Appraisal answer
        && appraisal != null
        && appraisal.add(solver, answer)) {
      round().publish(appraisal.result());
      appraisal = null;
    }
  }

  private void take(int solver, Parcel.Report report) {
    round().record(report.standings());
    if (!report.notices().isEmpty() || !report.traced().isEmpty()) {
      round().publish(new Event.News(report.notices(), report.traced()));
    }
    if (report.activity() == Activity.HALTED) {
      halted.set(solver);
      if (halted.cardinality() == Objects.requireNonNull(deployment).solvers().size()) {
        round().publish(new Event.Ended(false, round().values()));
      }
    } else if (report.activity() == Activity.IDLE && isSearching()) {
      ledger.idle(solver, report.flows());
      if (ledger.isQuiescent()) {
        task = Task.APPRAISE;
        revisable = true;
        round().publish(new Event.Ended(true, round().values()));
      }
    }
  }

  void lost(AID agent, String cause, boolean willing) {
    if (spec.guests().containsValue(agent)) {
      fail("participant " + agent.getName() + " was lost: " + cause);
      return;
    }
    Staff known = Objects.requireNonNull(staff);
    boolean ranSolvers = known.lose(agent, willing);
    if (ranSolvers && !willing) {
      UnlistLost.begin(launcher, spec.conversation(), agent);
    }
    String news = "host " + agent.getName() + " was lost: " + cause;
    if (!known.hasHosts() && (ranSolvers || deployment == null)) {
      fail("no host is left; " + news);
    } else if (ranSolvers) {
      recover(news);
    }
  }

  private void recover(String news) {
    revisable = false;
    deployment = null;
    follow.hangUp();
    if (!isBusy()) {
      return;
    } else if (round().recover() > MOST_RECOVERIES) {
      fail("gave up after " + MOST_RECOVERIES + " recoveries; " + news);
      return;
    } else if (isSearching()) {
      task = Task.SEARCH;
      round().restart();
    }
    hire();
    Logger.getLogger(Session.class.getName())
        .warning(news + "; its variables start again elsewhere");
  }

  /** Whether anybody waits for the agents. Between solves, silence holds nothing up. */
  boolean isBusy() {
    return isSearching() || appraisal != null;
  }

  private boolean isSearching() {
    return task != Task.APPRAISE;
  }

  private long messages() {
    return courier.sent() + watch.received() + follow.received();
  }

  private Round round() {
    return Objects.requireNonNull(round);
  }

  private Deployment.Solver solver(int index) {
    return Objects.requireNonNull(deployment).solvers().get(index);
  }
}
