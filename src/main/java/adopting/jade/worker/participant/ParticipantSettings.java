package adopting.jade.worker.participant;

import adopting.jade.ontology.Solve;
import adopting.jade.transport.protocol.ClientOptions;
import adopting.jade.transport.protocol.PartyMessage;
import jade.core.AID;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * The settings with which an agent takes part.
 *
 * @param problem the name under which the parties meet
 * @param parties their local names, in lower case as JADE compares them, and sorted
 * @param launcher empty to look in the DF
 * @param patience how long to wait for the launcher, and then for the other parties
 */
public record ParticipantSettings(
    String problem,
    List<String> parties,
    List<Solve.Option> options,
    Optional<AID> launcher,
    Duration patience) {

  /** Checks the options, and normalises the parties' names. */
  public ParticipantSettings {
    parties = PartyMessage.normalised(parties);
    options = List.copyOf(options);
    ClientOptions.ofParty(options);
  }
}
