package adopting.expression.python;

import adopting.expression.Expression;
import adopting.expression.Simplified;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The conditions under which some code is reached. Immutable; a longer path shares the shorter. */
final class PathCondition {
  static final PathCondition ALWAYS = new PathCondition(null, Simplified.TRUE, 0);

  private final @Nullable PathCondition outer;
  private final Expression condition;
  private final int length;

  private PathCondition(@Nullable PathCondition outer, Expression condition, int length) {
    this.outer = outer;
    this.condition = condition;
    this.length = length;
  }

  PathCondition and(Expression more) {
    return more.isTrue() ? this : new PathCondition(this, more, length + 1);
  }

  int length() {
    return length;
  }

  /** The conditions that this path does not share with another, outermost first. */
  Expression beyond(PathCondition other) {
    List<Expression> conditions = new ArrayList<>();
    PathCondition own = this;
    PathCondition shared = other;
    while (!own.equals(shared)) {
      if (own.length >= shared.length) {
        conditions.add(own.condition);
        own = Objects.requireNonNull(own.outer);
      } else {
        shared = Objects.requireNonNull(shared.outer);
      }
    }
    Collections.reverse(conditions);
    return Simplified.and(conditions);
  }
}
