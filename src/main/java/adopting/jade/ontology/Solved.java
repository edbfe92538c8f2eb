package adopting.jade.ontology;

import adopting.Status;
import jade.content.Concept;
import java.util.List;
import java.util.Optional;

/**
 * A solve has ended, with a proof or stopped early. Sent in an {@code inform}.
 *
 * @param outcome what it found
 */
public record Solved(Outcome outcome) implements Answer {
  /**
   * What a solve found. Its decimals are exact, in the problem's own sign and units.
   *
   * @param status never {@code INVALID} or {@code FAILED}, which are {@link Declined}
   * @param objective {@code min} or {@code max}
   * @param cost the total of the assignment, if there is one
   * @param bound a total that no assignment beats, if one is proven
   * @param assignment a value for each variable, or none at all
   * @param explanation the constraints that explain the result, if {@code explain} was asked for
   * @param minimal for the explanation of an infeasible problem, whether none of it can be spared
   * @param metrics what the search cost
   */
  public record Outcome(
      Status status,
      String objective,
      Optional<String> cost,
      Optional<String> bound,
      List<Binding> assignment,
      List<String> explanation,
      Optional<Boolean> minimal,
      List<Metric> metrics)
      implements Concept {
    /** Copies the lists. */
    public Outcome {
      assignment = List.copyOf(assignment);
      explanation = List.copyOf(explanation);
      metrics = List.copyOf(metrics);
    }
  }

  /**
   * One variable's value.
   *
   * @param variable its name in the problem
   * @param value the value, as text even if it is a number
   */
  public record Binding(String variable, String value) implements Concept {}

  /**
   * One measure of a search.
   *
   * @param name its name, such as {@code cycles}
   * @param value its size
   */
  public record Metric(String name, long value) implements Concept {}
}
