package adopting.jade.worker;

import jade.core.AID;
import java.time.Duration;

/**
 * The one argument with which a host starts a solver.
 *
 * @param registrationDelay how long the solver must have lived before it registers with the DF
 */
public record SolverArguments(
    String conversation,
    AID launcher,
    AID host,
    PrivateCostProvider privateCosts,
    Duration registrationDelay) {}
