package adopting.jade.launcher.job;

import adopting.Wire;
import adopting.jade.transport.MessageSender;
import adopting.jade.transport.content.Language;
import adopting.jade.transport.protocol.Payload;
import adopting.jade.transport.protocol.Payload.Activity;
import adopting.jade.transport.protocol.Payload.Mode;
import jade.core.AID;
import jade.core.Agent;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Runs one job on the launcher's thread: it recruits hosts, allocates solvers, sends the shares and
 * collects the reports. When a host is lost it begins a new epoch, in which the remaining solvers
 * keep their nodes and all go on from the checkpoint.
 */
final class JobCoordinator {
  private static final int MOST_RECOVERIES = 100;

  private final Agent launcher;
  private final JobSpec spec;
  private final HostPolicy policy;
  private final Language language;
  private final MessageSender messageSender;
  private final FailureDetector failureDetector;
  private final SolverLinks links;
  private final BitSet halted = new BitSet();
  private @Nullable HostRecruiter recruiter;
  private @Nullable SolverAllocator allocator;
  private @Nullable SearchState search;
  private @Nullable Deployment deployment;

  /** The last deployment of this search that lost a host. */
  private @Nullable Deployment interrupted;

  private @Nullable PendingCostQuery costQuery;
  private @Nullable String failure;
  private TerminationDetector termination = new TerminationDetector(0);
  private Mode mode = Mode.EVALUATE;
  private boolean revisable;
  private boolean revised;
  private int epoch;
  private long messagesBefore;

  JobCoordinator(Agent launcher, JobSpec spec, HostPolicy policy) {
    this.launcher = launcher;
    this.spec = spec;
    this.policy = policy;
    this.language = spec.options().wire() == Wire.SL ? Language.SL : Language.COMPACT;
    this.messageSender = new MessageSender(launcher, spec.conversation(), language);
    this.failureDetector = new FailureDetector(this, policy, messageSender);
    this.links = new SolverLinks(this, messageSender);
  }

  /** Starts on {@code hosts}, or if there are none, starts to recruit. */
  void open(List<Host> hosts, List<Host> ownHosts) {
    launcher.addBehaviour(failureDetector);
    launcher.addBehaviour(links);
    if (hosts.isEmpty()) {
      String conversation = HostRecruiter.conversationOf(spec.conversation());
      MessageSender recruiterSender = new MessageSender(launcher, conversation, language);
      recruiter = new HostRecruiter(this, policy, recruiterSender, ownHosts);
      launcher.addBehaviour(recruiter);
    } else {
      onRecruited(hosts);
    }
  }

  /** Whether one of this job's behaviours takes the messages of {@code conversation}. */
  boolean awaits(String conversation) {
    return failure == null && (!HostRecruiter.isRecruiting(conversation) || allocator == null);
  }

  void startSearch(SearchState next, boolean revision) {
    search = next;
    mode = revision && revisable ? Mode.REVISE : Mode.SEARCH;
    revised = mode == Mode.REVISE;
    revisable = false;
    costQuery = null;
    interrupted = null;
    messagesBefore = messages();
    if (failure != null) {
      next.publish(new JobEvent.Failed(failure));
    } else if (allocator != null) {
      allocate();
    }
  }

  void halt() {
    if (isSearching()) {
      mode = Mode.EVALUATE;
      if (links.hasSentShares()) {
        links.sendToEach(solver -> new Payload.Halt());
      } else {
        search().publish(new JobEvent.SearchEnded(false, Optional.empty()));
      }
    }
  }

  void evaluate(PendingCostQuery query) {
    costQuery = query;
    if (links.hasSentShares()) {
      askOwners();
    } else if (deployment == null && allocator != null && failure == null) {
      search().countRecovery();
      allocate();
    }
  }

  void close() {
    fail("the launcher " + launcher.getLocalName() + " was shut down");
  }

  /** Ends the job, and with it every behaviour and solver. The first cause given is kept. */
  void fail(String cause) {
    if (failure == null) {
      failure = cause;
      if (search != null) {
        search.publish(new JobEvent.Failed(cause));
      }
      if (recruiter != null) {
        recruiter.finish();
      }
      links.endEpoch();
      links.finish();
      failureDetector.releaseAll();
    }
  }

  void onRecruited(List<Host> hosts) {
    allocator = new SolverAllocator(spec, launcher.getHap(), hosts);
    if (search != null) {
      allocate();
    }
  }

  private void allocate() {
    SolverAllocator known = Objects.requireNonNull(allocator);
    Deployment next =
        mode == Mode.REVISE && deployment != null
            ? known.redeploy(deployment)
            : interrupted != null
                ? known.replaceLost(interrupted, search().plan(), search().labels())
                : known.deploy(search().plan(), search().labels());
    deployment = next;
    links.endEpoch();
    failureDetector.allocate(++epoch, next.targets(spec.participants().values()));
  }

  void onAllocated() {
    if (deployment != null) {
      termination = new TerminationDetector(deployment.solvers().size());
      halted.clear();
      if (isSearching()) {
        search().setHomes(deployment.homes(failureDetector::container));
      }
      links.sendShares(epoch, deployment, search(), mode, spec.observer().isPresent());
      askOwners();
    }
  }

  private void askOwners() {
    PendingCostQuery query = costQuery;
    if (query != null) {
      query.reset();
      links.sendToEach(solver -> query.queryFor(solver, search().plan(), solver(solver).nodes()));
    }
  }

  void onPayload(int solver, Payload payload) {
    search().countMessages(messages() - messagesBefore);
    if (payload instanceof Payload.Report report) {
      onReport(solver, report);
    } else if (payload instanceof Payload.Failure error) {
      fail(solver(solver).describe() + " failed: " + ErrorText.brief(error.cause()));
    } else if (payload instanceof Payload.CostReply answer
        && costQuery != null
        && costQuery.add(solver, answer)) {
      search().publish(costQuery.result());
      costQuery = null;
    }
  }

  private void onReport(int solver, Payload.Report report) {
    search().record(report);
    if (!report.notices().isEmpty() || !report.traced().isEmpty()) {
      search().publish(new JobEvent.Notices(report.notices(), report.traced()));
    }
    if (report.activity() == Activity.HALTED) {
      halted.set(solver);
      if (halted.cardinality() == Objects.requireNonNull(deployment).solvers().size()) {
        search().publish(new JobEvent.SearchEnded(false, search().values()));
      }
    } else if (report.activity() == Activity.IDLE && isSearching()) {
      termination.onIdleReport(solver, report.channels());
      if (termination.isQuiescent()) {
        mode = Mode.EVALUATE;
        // A search that went on from a checkpoint may lack the first tables.
        revisable = interrupted == null;
        search().publish(new JobEvent.SearchEnded(true, search().values()));
      }
    }
  }

  void onLost(AID agent, String cause, boolean available) {
    if (spec.participants().containsValue(agent)) {
      fail("participant " + agent.getName() + " was lost: " + cause);
      return;
    }
    SolverAllocator known = Objects.requireNonNull(allocator);
    boolean ranSolvers = known.removeHost(agent, available);
    if (ranSolvers && !available) {
      JobCleaner.deregisterSolvers(launcher, spec.conversation(), agent);
    }
    String loss = "host " + agent.getName() + " was lost: " + cause;
    if (!known.hasHosts() && (ranSolvers || deployment == null)) {
      fail("no host is left; " + loss);
    } else if (ranSolvers) {
      recover(loss);
    }
  }

  private void recover(String loss) {
    revisable = false;
    interrupted = deployment == null ? interrupted : deployment;
    deployment = null;
    links.endEpoch();
    if (!isBusy()) {
      return;
    } else if (search().countRecovery() > MOST_RECOVERIES) {
      fail("gave up after " + MOST_RECOVERIES + " recoveries; " + loss);
      return;
    } else if (isSearching()) {
      // Survivors of a revised plan may hold older tables than a fresh node would build.
      mode = revised ? Mode.SEARCH : Mode.RESUME;
      search().restart();
    }
    allocate();
    Logger.getLogger(JobCoordinator.class.getName())
        .warning(loss + "; its variables go on elsewhere");
  }

  /** Whether a search or a cost query waits for the agents. Only then does silence matter. */
  boolean isBusy() {
    return isSearching() || costQuery != null;
  }

  private boolean isSearching() {
    return mode != Mode.EVALUATE;
  }

  private long messages() {
    return messageSender.sent() + failureDetector.received() + links.received();
  }

  private SearchState search() {
    return Objects.requireNonNull(search);
  }

  private Deployment.PlacedSolver solver(int index) {
    return Objects.requireNonNull(deployment).solvers().get(index);
  }
}
