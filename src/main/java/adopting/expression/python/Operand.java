package adopting.expression.python;

import adopting.expression.Expression;
import adopting.expression.ExpressionException;
import adopting.expression.Op;
import adopting.expression.Simplified;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a piece of Python stands for while it is unrolled. Only numbers and strings reach a formula.
 * Collections are equal only to themselves, since two names may share one that changes.
 */
sealed interface Operand {
  /** What is known of a scalar's Python type. */
  enum Kind {
    INTEGER,
    TEXT,
    OTHER
  }

  /** A number, a truth value, a string, or the failure that stands for a Python exception. */
  record Scalar(Expression value, Kind kind) implements Operand {
    static Scalar of(Expression value) {
      return new Scalar(value, Kind.OTHER);
    }

    static Scalar integer(long value) {
      return new Scalar(Expression.number((double) value), Kind.INTEGER);
    }

    static Scalar failure(String cause) {
      return of(Expression.failure(cause));
    }
  }

  enum None implements Operand {
    NONE
  }

  /** A module, or a function by its full name. */
  record Builtin(String name) implements Operand {}

  /** A local that grew past a limit, which is an error only if it is read. */
  record Oversized(ExpressionException cause) implements Operand {}

  /**
   * The first value whose condition holds. One always does.
   *
   * @param exclusive whether no two conditions hold together
   */
  record Choice(List<Expression> conditions, List<Operand> values, boolean exclusive)
      implements Operand {
    /** Where the value at this position is the one chosen. */
    Expression where(int position) {
      if (exclusive) {
        return conditions.get(position);
      }
      return Simplified.and(
          Simplified.not(Simplified.or(conditions.subList(0, position))), conditions.get(position));
    }
  }

  enum Shape {
    LIST,
    TUPLE,
    SET,
    ITERATOR
  }

  /** A member of a collection, which is there only where {@code present} holds. */
  record Item(Expression present, Operand value) {
    static Item of(Operand value) {
      return new Item(Simplified.TRUE, value);
    }
  }

  /** The items of a set may repeat. */
  final class Items implements Operand {
    final Shape shape;
    final List<Item> items;
    final PathCondition madeWhere;
    boolean iterated;

    Items(Shape shape, List<Item> items, PathCondition madeWhere) {
      this.shape = shape;
      this.items = items;
      this.madeWhere = madeWhere;
    }
  }

  /**
   * An entry of a dictionary.
   *
   * @param zeroIfAbsent whether the value is 0 where the entry is not there
   */
  record Binding(Expression present, Operand key, Operand value, boolean zeroIfAbsent) {}

  final class Dictionary implements Operand {
    /** By the Java value of each key, or by a token of its own if the key is not constant. */
    final Map<Object, Binding> bindings = new LinkedHashMap<>();

    final PathCondition madeWhere;

    /** A part of some key that is not constant. */
    @Nullable Expression openKey;

    Dictionary(PathCondition madeWhere) {
      this.madeWhere = madeWhere;
    }
  }

  default boolean isFailure() {
    return this instanceof Scalar scalar && scalar.value().op() == Op.FAIL;
  }

  default boolean is(Shape wanted) {
    return this instanceof Items collection && collection.shape == wanted;
  }

  default boolean isSequence() {
    return is(Shape.LIST) || is(Shape.TUPLE);
  }

  default boolean is(Kind wanted) {
    return this instanceof Scalar scalar && scalar.kind() == wanted;
  }

  /** The type, for a message. */
  default String description() {
    if (this instanceof Items collection) {
      return collection.shape == Shape.ITERATOR
          ? "a generator"
          : "a " + collection.shape.name().toLowerCase(Locale.ROOT);
    } else if (this instanceof Scalar) {
      return is(Kind.TEXT) ? "a string" : "a number";
    } else if (this instanceof Builtin builtin) {
      return "`" + builtin.name() + "`";
    }
    return this instanceof Dictionary ? "a dictionary" : "`None`";
  }

  /** This as part of a formula. A collection is a failure there. */
  default Expression scalar() {
    if (this instanceof Scalar scalar) {
      return scalar.value();
    }
    return Expression.failure(description() + " stands where a number is needed");
  }
}
