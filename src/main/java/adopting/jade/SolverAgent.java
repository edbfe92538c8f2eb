package adopting.jade;

import adopting.jade.compat.SecurityHelperCache;
import adopting.jade.transport.protocol.DfRegistration;
import adopting.jade.transport.protocol.Directory;
import adopting.jade.worker.SolverArguments;
import adopting.jade.worker.SolverBehaviour;
import jade.core.Agent;
import jade.core.ServiceException;
import jade.core.ServiceHelper;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Runs one or more variables of one job. A {@link HostAgent} starts it and ends it; it is of no use
 * on a command line. It is told its own constraints only, and is listed in the DF under the service
 * type {@code adopting-solver} while it lives.
 */
public final class SolverAgent extends Agent {
  private static final long serialVersionUID = 1L;

  private transient @Nullable DfRegistration registration;
  private final transient SecurityHelperCache helpers = new SecurityHelperCache();

  /** Creates the agent, for JADE or a host to start. */
  public SolverAgent() {}

  @Override
  protected void setup() {
    Object[] arguments = getArguments();
    if (arguments != null && arguments.length == 1 && arguments[0] instanceof SolverArguments job) {
      registration =
          new DfRegistration(
              this, Directory.SOLVER, job.conversation(), job.host(), job.registrationDelay());
      addBehaviour(registration);
      addBehaviour(
          new SolverBehaviour(this, job.conversation(), job.launcher(), job.privateCosts(), true));
    } else {
      Logger.getLogger(SolverAgent.class.getName())
          .severe(getLocalName() + ": solvers are started by hosts; start a HostAgent instead");
      doDelete();
    }
  }

  /** As inherited, but asks only once for a security service that the container lacks. */
  @Override
  public ServiceHelper getHelper(String service) throws ServiceException {
    return helpers.get(service, super::getHelper);
  }

  @Override
  protected void takeDown() {
    if (registration != null) {
      registration.deregister();
    }
  }
}
