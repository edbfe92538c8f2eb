package adopting.jade.ontology;

import java.util.List;

/**
 * Count the sender in as one party to a problem. {@code adopting.jade.Participation} sends it.
 *
 * @param problem the name under which the parties meet
 * @param parties the local names of all the agents that take part, the sender among them. It is
 *     empty for an open problem, and for a long list, which the launcher asks one party for later.
 * @param release the sender's release of this library, which must be the launcher's
 */
public record Enrol(String problem, List<String> parties, String release) implements Task {
  /** Copies the parties. */
  public Enrol {
    parties = List.copyOf(parties);
  }
}
