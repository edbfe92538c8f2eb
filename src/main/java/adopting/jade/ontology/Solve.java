package adopting.jade.ontology;

import jade.content.Concept;
import java.util.List;

/**
 * Solve a problem. Sent in a {@code request}.
 *
 * @param problem the text of a problem file, in any format that the command reads
 * @param options those of the command's options that a client may set
 */
public record Solve(String problem, List<Option> options) implements Task {
  /** Copies the options. */
  public Solve {
    options = List.copyOf(options);
  }

  /**
   * One of the command's options.
   *
   * @param name its long name without the dashes, such as {@code timeout}
   * @param value its argument, or {@code true} for an option that takes none
   */
  public record Option(String name, String value) implements Concept {}
}
