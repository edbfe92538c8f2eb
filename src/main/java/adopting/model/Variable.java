package adopting.model;

import adopting.model.internal.Domain;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A named choice among finitely many values. Immutable; two variables are equal when their names,
 * values and owners are.
 *
 * @param <T> the type of the values, which are told apart by {@code equals}
 */
public final class Variable<T> {
  private final String name;
  private final List<T> values;
  private final @Nullable String owner;

  private Variable(String name, List<T> values, @Nullable String owner) {
    if (name.isEmpty()) {
      throw new InvalidProblemException("a variable needs a name");
    }
    if (values.isEmpty()) {
      throw new InvalidProblemException("variable `" + name + "` needs at least one value");
    }
    this.name = name;
    this.values = values;
    this.owner = owner;
  }

  /**
   * A variable without an owner.
   *
   * @throws InvalidProblemException if the name is empty, or the values are none or not distinct
   */
  public static <T> Variable<T> of(String name, Collection<T> values) {
    return new Variable<>(name, Domain.of(values), null);
  }

  /** A variable over the integers from {@code first} to {@code last} inclusive. */
  public static Variable<Integer> range(String name, int first, int last) {
    return of(name, Domain.range(first, last));
  }

  /** A copy that belongs to the named agent. An agent may own any number of variables. */
  public Variable<T> ownedBy(String agent) {
    return new Variable<>(name, values, Objects.requireNonNull(agent, "agent"));
  }

  /** The name, unique within a problem. */
  public String name() {
    return name;
  }

  /** The values, in the order given. Unmodifiable. */
  public List<T> values() {
    return values;
  }

  /** The agent that chooses this variable's value, if one is named. */
  public Optional<String> owner() {
    return Optional.ofNullable(owner);
  }

  /** The position of a value, or an error that names this variable. */
  int positionOf(Object value) {
    int position = values.indexOf(value);
    if (position < 0) {
      throw new InvalidProblemException("`" + value + "` is not a value of `" + name + "`");
    }
    return position;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Variable<?> variable
        && name.equals(variable.name)
        && Objects.equals(owner, variable.owner)
        && Objects.equals(values, variable.values);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  /** The name. */
  @Override
  public String toString() {
    return name;
  }
}
