package adopting.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Variables, and constraints whose total is to be minimised or maximised. Immutable.
 *
 * <pre>{@code
 * Problem.Builder model = Problem.builder();
 * Variable<Integer> ann = model.variable("ann", List.of(9, 10, 11));
 * Variable<Integer> bob = model.variable("bob", List.of(10, 11, 12));
 * model.add(Constraint.hard(ann, bob, Integer::equals).named("they meet"));
 * model.add(Constraint.soft(ann, hour -> hour - 9).named("ann likes it early"));
 * Problem problem = model.build();
 * }</pre>
 */
public final class Problem {
  private final String name;
  private final Objective objective;
  private final List<Variable<?>> variables;
  private final List<Constraint> constraints;
  private final @Nullable BigDecimal limit;
  private final Map<String, Variable<?>> variablesByName;
  private final BigDecimal roundingError;

  private Problem(Builder builder, List<Constraint> constraints) {
    this.name = builder.name;
    this.objective = builder.objective;
    this.variables = List.copyOf(builder.variables.values());
    this.variablesByName = new HashMap<>(builder.variables);
    this.constraints = List.copyOf(constraints);
    this.limit = builder.limit;
    this.roundingError = builder.roundingError;
  }

  /** Starts an empty problem, to be minimised. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts from this problem. What is left untouched stays the very same objects. */
  public Builder toBuilder() {
    Builder builder = new Builder().name(name).objective(objective);
    builder.limit = limit;
    builder.roundingError = roundingError;
    variables.forEach(builder::variable);
    constraints.forEach(builder::add);
    return builder;
  }

  /** The name, {@code problem} unless one was given. */
  public String name() {
    return name;
  }

  /** Whether the total is minimised or maximised. */
  public Objective objective() {
    return objective;
  }

  /** The variables, in the order of declaration. */
  public List<Variable<?>> variables() {
    return variables;
  }

  /** The variable with this name, if there is one. */
  public Optional<Variable<?>> variable(String variableName) {
    return Optional.ofNullable(variablesByName.get(variableName));
  }

  /** The constraints in the order added, each with a name of its own. */
  public List<Constraint> constraints() {
    return constraints;
  }

  /** The total that an assignment must beat to be allowed, if there is one. */
  public Optional<BigDecimal> limit() {
    return Optional.ofNullable(limit);
  }

  /**
   * The most by which a total may differ from the one in the problem's source, because costs were
   * rounded when it was read. Zero if they are exact.
   */
  public BigDecimal roundingError() {
    return roundingError;
  }

  /**
   * The total of all constraints; forbidden if one of them is, or if it does not beat the limit.
   *
   * @throws IllegalArgumentException if the assignment leaves out a constrained variable
   */
  public Cost cost(Assignment assignment) {
    Cost total = Cost.ZERO;
    for (Constraint constraint : constraints) {
      total = total.plus(constraint.cost(assignment));
    }
    if (limit == null || total.isForbidden()) {
      return total;
    }
    int side = total.value().compareTo(limit);
    return (objective == Objective.MINIMIZE ? side < 0 : side > 0) ? total : Cost.FORBIDDEN;
  }

  /** The name and size. */
  @Override
  public String toString() {
    return name + " (" + variables.size() + " variables, " + constraints.size() + " constraints)";
  }

  /** Assembles a problem. Its methods throw {@link InvalidProblemException}. Not thread-safe. */
  public static final class Builder {
    private final Map<String, Variable<?>> variables = new LinkedHashMap<>();
    // A removed constraint leaves null, so that the others keep their indices.
    private final List<@Nullable Constraint> constraints = new ArrayList<>();
    private final Map<String, Integer> places = new HashMap<>();
    private String name = "problem";
    private Objective objective = Objective.MINIMIZE;
    private @Nullable BigDecimal limit;

    private BigDecimal roundingError = BigDecimal.ZERO;

    private Builder() {}

    /** Names the problem. */
    public Builder name(String problemName) {
      name = Objects.requireNonNull(problemName, "name");
      return this;
    }

    /** Says whether to minimise, which is the default, or to maximise. */
    public Builder objective(Objective direction) {
      objective = Objects.requireNonNull(direction, "objective");
      return this;
    }

    /** Forbids every assignment whose total is {@code total} or worse. */
    public Builder limit(BigDecimal total) {
      limit = Cost.of(total).value();
      return this;
    }

    /** Records that the costs were rounded, so that a total may be off by {@code error} in size. */
    public Builder roundingError(BigDecimal error) {
      roundingError = Cost.of(error.abs()).value();
      return this;
    }

    /** Declares a variable without an owner, and returns it for use in constraints. */
    public <T> Variable<T> variable(String variableName, Collection<T> values) {
      return variable(Variable.of(variableName, values));
    }

    /** Declares a variable, whose name must be new, and returns it for use in constraints. */
    public <T> Variable<T> variable(Variable<T> variable) {
      if (variables.putIfAbsent(variable.name(), variable) != null) {
        throw new InvalidProblemException("variable `" + variable + "` is declared twice");
      }
      return variable;
    }

    /** Adds a constraint over declared variables. Its name, if it has one, must be new. */
    public Builder add(Constraint constraint) {
      checkScope(constraint);
      String key = constraint.name();
      if (!key.isEmpty() && places.putIfAbsent(key, constraints.size()) != null) {
        throw new InvalidProblemException("constraint `" + key + "` is declared twice");
      }
      constraints.add(constraint);
      return this;
    }

    /** Removes the constraint with this name, which must exist. */
    public Builder remove(String constraintName) {
      constraints.set(placeOf(constraintName), null);
      places.remove(constraintName);
      return this;
    }

    /** Puts {@code constraint} in the place of the one with this name, and gives it that name. */
    public Builder replace(String constraintName, Constraint constraint) {
      checkScope(constraint);
      constraints.set(placeOf(constraintName), constraint.named(constraintName));
      return this;
    }

    /** The problem so far. Unnamed constraints are called {@code c0}, {@code c1}, ... by place. */
    public Problem build() {
      List<Constraint> named = new ArrayList<>(constraints.size());
      for (Constraint constraint : constraints) {
        if (constraint != null) {
          boolean unnamed = constraint.name().isEmpty();
          named.add(unnamed ? constraint.named(freeName(named.size())) : constraint);
        }
      }
      return new Problem(this, named);
    }

    private String freeName(int position) {
      String candidate = "c" + position;
      while (places.containsKey(candidate)) {
        candidate += "_";
      }
      return candidate;
    }

    private int placeOf(String constraintName) {
      Integer place = places.get(constraintName);
      if (place == null) {
        throw new InvalidProblemException("there is no constraint `" + constraintName + "`");
      }
      return place;
    }

    private void checkScope(Constraint constraint) {
      for (Variable<?> variable : constraint.scope()) {
        if (!variable.equals(variables.get(variable.name()))) {
          throw new InvalidProblemException(
              "constraint "
                  + constraint
                  + " reads a variable `"
                  + variable
                  + "` that this problem does not have; declare it first with variable(...)");
        }
      }
    }
  }
}
