package adopting.jade.worker;

import java.time.Duration;

/**
 * The argument of a host that a launcher starts in its own JVM.
 *
 * @param advertised whether the host registers with the DF, for any launcher to use
 * @param registrationDelay how long the host, and each solver, lives before it registers
 */
public record HostSettings(
    boolean advertised, Duration registrationDelay, LambdaRegistry lambdas) {}
