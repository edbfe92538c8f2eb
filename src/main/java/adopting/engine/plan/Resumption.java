package adopting.engine.plan;

import adopting.engine.core.message.Budget;
import adopting.engine.core.message.Feedback;
import adopting.engine.core.message.ScheduleState;
import java.util.List;
import java.util.Optional;

/**
 * What a node is told of earlier work on its problem.
 *
 * @param value its value in the best assignment, or {@link #NO_VALUE}
 * @param interrupted present if a search of the same plan was cut off by a lost host
 */
public record Resumption(int value, Optional<Interrupted> interrupted) {
  public static final int NO_VALUE = -1;
  public static final Resumption NONE = new Resumption(NO_VALUE, Optional.empty());

  /**
   * Where that search stood.
   *
   * @param level that of the tables in the node's tree
   * @param nogoods those from its children that took long to prove
   * @param budget at a root, that of its round
   * @param bound at the coordinator, the sweeps' bound
   * @param schedule at the coordinator
   */
  public record Interrupted(
      int level,
      List<Feedback> nogoods,
      Optional<Budget> budget,
      long bound,
      Optional<ScheduleState> schedule) {}
}
