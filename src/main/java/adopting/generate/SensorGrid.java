package adopting.generate;

import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Objective;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.model.internal.Domain;
import adopting.model.internal.TableRows;
import adopting.model.internal.Tuples;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;

/**
 * Sensors at the corners of a grid's cells, each facing one of the four cells around it. A target
 * in a cell earns its worth, 1 to 100, if at least three of the cell's four sensors face it.
 */
final class SensorGrid {
  /** The direction of a cell from its top left, top right, bottom left and bottom right corners. */
  private static final List<String> DIRECTIONS = List.of("SE", "SW", "NE", "NW");

  private static final int SENSORS_NEEDED = 3;
  private static final int MAX_WORTH = 100;

  private SensorGrid() {}

  static Problem generate(int rows, int columns, int targets, Random random) {
    Problem.Builder problem = Problem.builder().name("sensors").objective(Objective.MAXIMIZE);
    List<Variable<?>> sensors = new ArrayList<>();
    List<String> directions = Domain.of(DIRECTIONS);
    for (int i = 0; i < rows * columns; i++) {
      sensors.add(problem.variable("s" + i / columns + "_" + i % columns, directions));
    }
    Set<Integer> corners = new TreeSet<>();
    while (corners.size() < targets) {
      corners.add(random.nextInt(rows - 1) * columns + random.nextInt(columns - 1));
    }
    for (int corner : corners) {
      List<Variable<?>> scope = new ArrayList<>(sensors.subList(corner, corner + 2));
      scope.addAll(sensors.subList(corner + columns, corner + columns + 2));
      Cost worth = Cost.of(1L + random.nextInt(MAX_WORTH));
      problem.add(target(scope, worth).named("target" + corner / columns + "_" + corner % columns));
    }
    return problem.build();
  }

  private static Constraint target(List<Variable<?>> scope, Cost worth) {
    TableRows rows = TableRows.over(scope);
    int[] sizes = Tuples.sizes(scope);
    int[] tuple = new int[sizes.length];
    do {
      int facing = 0;
      for (int corner = 0; corner < tuple.length; corner++) {
        facing += tuple[corner] == corner ? 1 : 0;
      }
      if (facing >= SENSORS_NEEDED) {
        rows.add(tuple, worth);
      }
    } while (Tuples.advance(tuple, sizes));
    return Constraint.ofRule(scope, rows.build(Cost.ZERO));
  }
}
