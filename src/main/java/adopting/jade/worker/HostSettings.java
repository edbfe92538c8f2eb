package adopting.jade.worker;

import java.time.Duration;

/**
 * The one argument of a host that this JVM's own launcher starts.
 *
 * @param offered whether the host registers with the DF, for any launcher to use
 * @param registrationDelay how long the host, and each solver, lives before it registers
 */
public record HostSettings(boolean offered, Duration registrationDelay, LambdaRegistry lambdas) {
  /** For a host that a user starts. */
  public static HostSettings standard() {
    return new HostSettings(true, Duration.ZERO, new LambdaRegistry());
  }
}
