package adopting.jade.launcher.job;

import adopting.Wire;
import adopting.jade.transport.MessageSender;
import adopting.jade.transport.content.Language;
import adopting.jade.transport.protocol.Payload;
import adopting.jade.transport.protocol.Payload.Activity;
import adopting.jade.transport.protocol.Payload.Mode;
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
final class JobCoordinator {
  private static final int MOST_RECOVERIES = 100;

  private final Agent launcher;
  private final JobSpec spec;
  private final HostPolicy policy;
  private final Language language;
  private final MessageSender messageSender;
  private final FailureDetector watch;
  private final SolverLinks follow;
  private final BitSet halted = new BitSet();
  private @Nullable HostRecruiter recruiter;
  private @Nullable SolverAllocator staff;
  private @Nullable SearchState round;
  private @Nullable Deployment deployment;
  private @Nullable PendingCostQuery appraisal;
  private @Nullable String failure;
  private TerminationDetector termination = new TerminationDetector(0);
  private Mode mode = Mode.EVALUATE;
  private boolean revisable;
  private int epoch;
  private long messagesBefore;

  JobCoordinator(Agent launcher, JobSpec spec, HostPolicy policy) {
    this.launcher = launcher;
    this.spec = spec;
    this.policy = policy;
    this.language = spec.options().wire() == Wire.SL ? Language.SL : Language.COMPACT;
    this.messageSender = new MessageSender(launcher, spec.conversation(), language);
    this.watch = new FailureDetector(this, policy, messageSender);
    this.follow = new SolverLinks(this, messageSender);
  }

  /** Starts on {@code hosts}, or if there are none, starts to recruit. */
  void open(List<Host> hosts, List<Host> ownHosts) {
    launcher.addBehaviour(watch);
    launcher.addBehaviour(follow);
    if (hosts.isEmpty()) {
      String conversation = HostRecruiter.conversationOf(spec.conversation());
      MessageSender greeter = new MessageSender(launcher, conversation, language);
      recruiter = new HostRecruiter(this, policy, greeter, ownHosts);
      launcher.addBehaviour(recruiter);
    } else {
      recruited(hosts);
    }
  }

  /** Whether one of this job's behaviours takes the messages of {@code conversation}. */
  boolean awaits(String conversation) {
    return failure == null && (!HostRecruiter.isRecruiting(conversation) || staff == null);
  }

  void search(SearchState next, boolean revision) {
    round = next;
    mode = revision && revisable ? Mode.REVISE : Mode.SEARCH;
    revisable = false;
    appraisal = null;
    messagesBefore = messages();
    if (failure != null) {
      next.publish(new JobEvent.Failed(failure));
    } else if (staff != null) {
      hire();
    }
  }

  void halt() {
    if (isSearching()) {
      mode = Mode.EVALUATE;
      if (follow.hasSentShares()) {
        follow.sendToEach(solver -> new Payload.Halt());
      } else {
        round().publish(new JobEvent.SearchEnded(false, Optional.empty()));
      }
    }
  }

  void appraise(PendingCostQuery question) {
    appraisal = question;
    if (follow.hasSentShares()) {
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
  void onError(Throwable cause) {
    fail("the launcher failed: " + Failures.describe(cause));
  }

  /** Ends the job, and with it every behaviour and solver. The first cause given is kept. */
  void fail(String cause) {
    if (failure == null) {
      failure = cause;
      if (round != null) {
        round.publish(new JobEvent.Failed(cause));
      }
      if (recruiter != null) {
        recruiter.finish();
      }
      follow.endEpoch();
      follow.finish();
      watch.releaseAll();
    }
  }

  void recruited(List<Host> hosts) {
    staff = new SolverAllocator(spec, launcher.getHap(), hosts);
    if (round != null) {
      hire();
    }
  }

  private void hire() {
    SolverAllocator known = Objects.requireNonNull(staff);
    Deployment next =
        mode == Mode.REVISE && deployment != null
            ? known.redeploy(deployment)
            : known.deploy(round().plan(), round().labels());
    deployment = next;
    follow.endEpoch();
    watch.hire(++epoch, next.charges(spec.participants().values()));
  }

  void hired() {
    if (deployment != null) {
      termination = new TerminationDetector(deployment.solvers().size());
      halted.clear();
      if (isSearching()) {
        round().settle(deployment.homes(watch::container));
      }
      follow.sendShares(epoch, deployment, round().shares(), mode, spec.observer().isPresent());
      askOwners();
    }
  }

  private void askOwners() {
    PendingCostQuery question = appraisal;
    if (question != null) {
      question.reset();
      follow.sendToEach(solver -> question.ask(solver, round().plan(), solver(solver).nodes()));
    }
  }

  void heard(int solver, Payload payload) {
    round().countMessages(messages() - messagesBefore);
    if (payload instanceof Payload.Report report) {
      take(solver, report);
    } else if (payload instanceof Payload.Failure onError) {
      fail(solver(solver).describe() + " failed: " + ErrorText.brief(onError.cause()));
    } else if (payload instanceof Payload.CostReply answer
        && appraisal != null
        && appraisal.add(solver, answer)) {
      round().publish(appraisal.result());
      appraisal = null;
    }
  }

  private void take(int solver, Payload.Report report) {
    round().record(report.states());
    if (!report.notices().isEmpty() || !report.traced().isEmpty()) {
      round().publish(new JobEvent.Notices(report.notices(), report.traced()));
    }
    if (report.activity() == Activity.HALTED) {
      halted.set(solver);
      if (halted.cardinality() == Objects.requireNonNull(deployment).solvers().size()) {
        round().publish(new JobEvent.SearchEnded(false, round().values()));
      }
    } else if (report.activity() == Activity.IDLE && isSearching()) {
      termination.idle(solver, report.channels());
      if (termination.isQuiescent()) {
        mode = Mode.EVALUATE;
        revisable = true;
        round().publish(new JobEvent.SearchEnded(true, round().values()));
      }
    }
  }

  void lost(AID agent, String cause, boolean available) {
    if (spec.participants().containsValue(agent)) {
      fail("participant " + agent.getName() + " was lost: " + cause);
      return;
    }
    SolverAllocator known = Objects.requireNonNull(staff);
    boolean ranSolvers = known.removeHost(agent, available);
    if (ranSolvers && !available) {
      DfCleaner.begin(launcher, spec.conversation(), agent);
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
    follow.endEpoch();
    if (!isBusy()) {
      return;
    } else if (round().recover() > MOST_RECOVERIES) {
      fail("gave up after " + MOST_RECOVERIES + " recoveries; " + news);
      return;
    } else if (isSearching()) {
      mode = Mode.SEARCH;
      round().restart();
    }
    hire();
    Logger.getLogger(JobCoordinator.class.getName())
        .warning(news + "; its variables start again elsewhere");
  }

  /** Whether anybody waits for the agents. Between solves, silence holds nothing up. */
  boolean isBusy() {
    return isSearching() || appraisal != null;
  }

  private boolean isSearching() {
    return mode != Mode.EVALUATE;
  }

  private long messages() {
    return messageSender.sent() + watch.received() + follow.received();
  }

  private SearchState round() {
    return Objects.requireNonNull(round);
  }

  private Deployment.PlacedSolver solver(int index) {
    return Objects.requireNonNull(deployment).solvers().get(index);
  }
}
