package adopting.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One value for each of some variables. Immutable; equal when names and values are. */
public final class Assignment {
  private final List<Variable<?>> variables;
  private final Map<String, Integer> columns;
  private final int[] positions;

  Assignment(List<Variable<?>> variables, Map<String, Integer> columns, int[] positions) {
    this.variables = variables;
    this.columns = columns;
    this.positions = positions;
  }

  /**
   * Gives each variable the value at the matching position of its {@link Variable#values()}.
   *
   * @throws InvalidProblemException unless there is one position in range for each variable
   */
  public static Assignment ofPositions(List<? extends Variable<?>> variables, int[] positions) {
    if (positions.length != variables.size()) {
      throw new InvalidProblemException(
          positions.length + " values are given for " + variables.size() + " variables");
    }
    for (int i = 0; i < positions.length; i++) {
      if (positions[i] < 0 || positions[i] >= variables.get(i).values().size()) {
        throw new InvalidProblemException(
            "`" + variables.get(i) + "` has no value at position " + positions[i]);
      }
    }
    return new Assignment(List.copyOf(variables), columnsOf(variables), positions.clone());
  }

  /**
   * Gives each variable the value that {@code values} holds under its name.
   *
   * @throws InvalidProblemException if a variable is left out or given a value that it lacks
   */
  public static Assignment of(List<? extends Variable<?>> variables, Map<String, ?> values) {
    int[] positions = new int[variables.size()];
    for (int i = 0; i < positions.length; i++) {
      Variable<?> variable = variables.get(i);
      Object value = values.get(variable.name());
      if (value == null) {
        throw new InvalidProblemException("no value is given for `" + variable + "`");
      }
      positions[i] = variable.positionOf(value);
    }
    return ofPositions(variables, positions);
  }

  static Map<String, Integer> columnsOf(List<? extends Variable<?>> variables) {
    Map<String, Integer> columns = new HashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      columns.put(variables.get(i).name(), i);
    }
    return columns;
  }

  /** The variables that have a value here. */
  public List<Variable<?>> variables() {
    return variables;
  }

  /**
   * The value of a variable.
   *
   * @throws IllegalArgumentException if it has none here
   */
  public <T> T get(Variable<T> variable) {
    return variable.values().get(positionOf(variable));
  }

  /**
   * The value of the variable with this name.
   *
   * @throws IllegalArgumentException if it has none here
   */
  public Object get(String name) {
    int column = column(name);
    return variables.get(column).values().get(positions[column]);
  }

  /** The values by variable name, in the order of {@link #variables()}. Unmodifiable. */
  public Map<String, Object> asMap() {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Variable<?> variable : variables) {
      values.put(variable.name(), get(variable.name()));
    }
    return Collections.unmodifiableMap(values);
  }

  int positionOf(Variable<?> variable) {
    int column = column(variable.name());
    return variables.get(column).equals(variable)
        ? positions[column]
        : variable.positionOf(get(variable.name()));
  }

  private int column(String name) {
    Integer column = columns.get(name);
    if (column == null) {
      throw new IllegalArgumentException(
          "`"
              + name
              + "` has no value here; a constraint may read only the variables of its scope");
    }
    return column;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Assignment assignment && asMap().equals(assignment.asMap());
  }

  @Override
  public int hashCode() {
    return asMap().hashCode();
  }

  /** The names and values, as in {@code {x=R, y=3}}. */
  @Override
  public String toString() {
    return asMap().toString();
  }
}
