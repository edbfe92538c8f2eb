package adopting.runtime;

import adopting.Options;
import adopting.Status;
import adopting.model.Problem;
import adopting.run.Driver;
import adopting.run.Outcome;
import adopting.run.Supervisor;
import adopting.run.Team;
import java.util.Optional;
import java.util.function.Supplier;

/** A team that is hired at its first solve and kept for re-solves. For one thread at a time. */
public final class Lease implements AutoCloseable {
  private final Supplier<Team> teams;
  private final Options options;
  private Optional<Hired> hired = Optional.empty();

  private record Hired(Team team, Driver driver) {}

  Lease(Supplier<Team> teams, Options options) {
    this.teams = teams;
    this.options = options;
  }

  /** Solves as a {@link Driver} does, and like it never throws. */
  public Outcome solve(Problem problem, Supervisor supervisor) {
    try {
      if (hired.isEmpty()) {
        Team team = teams.get();
        hired = Optional.of(new Hired(team, new Driver(team, options)));
      }
      Outcome outcome = hired.get().driver().solve(problem, supervisor);
      if (outcome.solution().status() == Status.FAILED) {
        close();
      }
      return outcome;
    } catch (RuntimeException | Error e) {
      return Outcome.failed(options, e);
    }
  }

  /** Ends the agents. Another solve would hire new ones. */
  @Override
  public void close() {
    Optional<Hired> ending = hired;
    hired = Optional.empty();
    ending.ifPresent(last -> last.team().close());
  }
}
