package adopting.jade.ontology;

import jade.content.Concept;
import java.util.Optional;

/**
 * A solve has moved on. Sent to its subscribers in an {@code inform}.
 *
 * @param snapshot where it stands
 */
public record Progressed(Snapshot snapshot) implements Answer {
  /**
   * One moment of a solve. Its decimals are exact, in the problem's own sign and units.
   *
   * @param milliseconds the time since the solve began
   * @param messages the messages that the variables have sent
   * @param cost the total of the best assignment, once there is one
   * @param bound a total that no assignment beats, once one is proven
   * @param gap how far apart the two are, in percent
   */
  public record Snapshot(
      long milliseconds,
      long messages,
      Optional<String> cost,
      Optional<String> bound,
      Optional<String> gap)
      implements Concept {}
}
