package adopting.jade.party;

import adopting.Options;
import adopting.Solution;
import adopting.compile.CompiledProblem;
import adopting.jade.service.ClientOptions;
import adopting.jade.service.Office;
import adopting.jade.session.Sessions;
import adopting.jade.session.TeamSpec;
import adopting.run.AgentRuntime;
import adopting.run.Driver;
import adopting.run.SolveListener;
import adopting.run.SolveResult;
import jade.core.AID;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The team of a gathering, kept from one round to the next so that its nodes remember. */
final class Venue {
  private final String job = Party.CONVERSATIONS + TeamSpec.newConversation();
  private final Sessions sessions;
  private final Map<String, String> optionTexts;
  private final Options options;
  private final Map<Integer, AID> guests;
  private @Nullable AgentRuntime team;
  private @Nullable Driver driver;

  Venue(Office office, Map<String, String> optionTexts, Map<Integer, AID> guests) {
    this.sessions = office.sessions();
    this.optionTexts = optionTexts;
    this.options =
        ClientOptions.over(office.defaults(), optionTexts).toBuilder().explain(false).build();
    this.guests = guests;
  }

  /** The conversation of its searches. */
  String job() {
    return job;
  }

  boolean suits(Map<String, String> wantedOptions, Map<Integer, AID> wantedGuests) {
    return optionTexts.equals(wantedOptions) && guests.equals(wantedGuests);
  }

  /** Blocks, and never throws. */
  synchronized Solution solve(CompiledProblem problem, SolveListener supervisor) {
    try {
      if (driver == null) {
        team = sessions.open(new TeamSpec(job, options, guests, Optional.empty()));
        driver = new Driver(team, options);
      }
      return driver.solve(problem, supervisor).solution();
    } catch (RuntimeException | Error e) {
      return SolveResult.failed(options, e).solution();
    }
  }

  /** Not to be called during a solve. */
  synchronized void close() {
    if (team != null) {
      team.close();
    }
  }
}
