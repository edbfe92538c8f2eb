package adopting.jade;

import adopting.Options;
import adopting.jade.compat.AgentTableLock;
import adopting.jade.compat.Agents;
import adopting.jade.compat.AlarmBehaviour;
import adopting.jade.compat.BehaviourGroup;
import adopting.jade.launcher.LauncherArguments;
import adopting.jade.launcher.StartupJob;
import adopting.jade.launcher.enrolment.EnrolmentResponder;
import adopting.jade.launcher.job.Host;
import adopting.jade.launcher.job.HostPolicy;
import adopting.jade.launcher.job.JobManager;
import adopting.jade.launcher.request.AdmissionControl;
import adopting.jade.launcher.request.RequestResponder;
import adopting.jade.launcher.request.Responder;
import adopting.jade.transport.protocol.DfRegistration;
import adopting.jade.transport.protocol.Directory;
import adopting.jade.worker.HostSettings;
import adopting.jade.worker.LambdaRegistry;
import jade.core.Agent;
import jade.core.behaviours.Behaviour;
import jade.lang.acl.MessageTemplate;
import jade.wrapper.StaleProxyException;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Solves problems with {@link SolverAgent}s, and is listed in the DF under the service type {@code
 * adopting-launcher}. It orders the variables, gives each solver its own constraints, places the
 * solvers, detects termination and collects the result. It never searches.
 *
 * <p>Its arguments are {@code key=value}: the options of {@code adopting solve} by their long
 * names, and these.
 *
 * <ul>
 *   <li>{@code problem}: a file to solve at once; the result is printed.
 *   <li>{@code output}: a file for that result as JSON, written atomically.
 *   <li>{@code exit}: if true, shut the platform down afterwards, with the command's exit code.
 *   <li>{@code hosts}: wait for that many {@link HostAgent}s and use only them. Otherwise it uses
 *       its own container and the hosts that are in the DF when a job starts.
 *   <li>{@code wait}: the seconds to wait for those hosts; 60 by default.
 *   <li>{@code patience}: the seconds after which a silent host or party is given up; 10 by
 *       default.
 *   <li>{@code max-solves}: how many searches it runs at once for other agents; 32 by default.
 *   <li>{@code max-problems}: how many problems with participants it holds; 1,000 by default.
 *   <li>{@code linger}: for JADE's Sniffer, the seconds that solvers stay after their job.
 * </ul>
 *
 * <p>Write a comma, semicolon or bracket in a path as a percent escape, such as {@code %2C}.
 */
public final class LauncherAgent extends Agent {
  private static final long serialVersionUID = 1L;

  private transient @Nullable JobManager jobs;
  private transient @Nullable DfRegistration registration;
  private transient @Nullable HostAgent ownHost;
  private transient List<Responder> responders = List.of();
  private final transient BehaviourGroup behaviours = new BehaviourGroup(this);

  /** Creates the agent, for JADE to start. */
  public LauncherAgent() {}

  /** As inherited, but runs the launcher's own behaviours as one, which is faster under load. */
  @Override
  public void addBehaviour(Behaviour behaviour) {
    if (behaviour instanceof AlarmBehaviour own) {
      behaviours.add(own);
    } else {
      super.addBehaviour(behaviour);
    }
  }

  @Override
  protected void setup() {
    AgentTableLock.install(this);
    super.addBehaviour(behaviours);
    LauncherArguments arguments = new LauncherArguments(getArguments());
    StartupJob job = new StartupJob(this, arguments);
    try {
      arguments.check();
      Options options = arguments.options();
      JobManager manager = createJobManager(arguments.policy());
      AdmissionControl admission =
          new AdmissionControl(
              arguments.count("max-solves", 1).orElse(AdmissionControl.DEFAULT_LIMIT),
              Runtime.getRuntime().maxMemory());
      int mostProblems =
          arguments.count("max-problems", 1).orElse(EnrolmentResponder.DEFAULT_LIMIT);
      job.start(manager, options);
      responders =
          List.of(
              new RequestResponder(
                  manager,
                  options,
                  admission,
                  MessageTemplate.or(EnrolmentResponder.TEMPLATE, DfRegistration.ANSWERS)),
              new EnrolmentResponder(manager, options, admission, mostProblems));
      responders.forEach(this::addBehaviour);
      registration =
          new DfRegistration(this, Directory.LAUNCHER, getLocalName(), getAID(), Duration.ZERO);
      addBehaviour(registration);
    } catch (IllegalArgumentException | StaleProxyException e) {
      job.refuse(String.valueOf(e.getMessage()));
      doDelete();
    }
  }

  private JobManager createJobManager(HostPolicy policy) throws StaleProxyException {
    LambdaRegistry lambdas = new LambdaRegistry();
    List<Host> own = policy.usesOwn() ? List.of(startOwnHost(lambdas)) : List.of();
    jobs = new JobManager(this, policy, own, lambdas);
    return jobs;
  }

  /** This host stays out of the DF, so that other launchers do not use the container. */
  private Host startOwnHost(LambdaRegistry lambdas) throws StaleProxyException {
    HostAgent host = new HostAgent();
    HostSettings settings = new HostSettings(false, Duration.ZERO, lambdas);
    Agents.start(getContainerController(), getLocalName() + "-host", host, settings);
    ownHost = host;
    return new Host(host.getAID(), here().getName(), true);
  }

  @Override
  protected void takeDown() {
    if (registration != null) {
      registration.deregister(); // First, since its parties will look for a launcher at once.
    }
    responders.forEach(Responder::close);
    if (jobs != null) {
      jobs.closeAll();
    }
    if (ownHost != null) {
      Agents.delete(ownHost);
      // So that a launcher of the same name can start as soon as this one is gone.
      Agents.join(ownHost);
    }
  }
}
