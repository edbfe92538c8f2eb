package adopting.jade.solver;

import jade.core.AID;
import java.time.Duration;

/**
 * The one argument with which a host starts a solver.
 *
 * @param listingDelay how long the solver must have lived before it registers with the DF
 */
public record Briefing(
    String conversation, AID launcher, AID host, Tenant tenant, Duration listingDelay) {}
