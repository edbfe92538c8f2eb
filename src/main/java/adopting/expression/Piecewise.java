package adopting.expression;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * An exact piecewise-linear function of a whole total from 0 to {@code most}. Its operations throw
 * {@link ArithmeticException} if the result has too many pieces.
 */
record Piecewise(List<Piece> pieces, long most) {
  private static final int MAX_PIECES = 256;

  enum Kind {
    NUMBER,
    /** The sign is that of the intercept. */
    INFINITE,
    /** A truth value that depends on how floating point rounds. */
    UNDECIDED,
    /** An error, or a value that the total does not determine. */
    UNKNOWN
  }

  /** The value {@code intercept + slope * total}. */
  record Line(Kind kind, BigDecimal intercept, BigDecimal slope) {
    static final Line ZERO = constant(BigDecimal.ZERO);
    static final Line ONE = constant(BigDecimal.ONE);
    static final Line UNDECIDED = new Line(Kind.UNDECIDED, BigDecimal.ZERO, BigDecimal.ZERO);
    static final Line UNKNOWN = new Line(Kind.UNKNOWN, BigDecimal.ZERO, BigDecimal.ZERO);

    static Line constant(BigDecimal value) {
      return new Line(Kind.NUMBER, value, BigDecimal.ZERO);
    }

    static Line infinite(int sign) {
      return new Line(Kind.INFINITE, BigDecimal.valueOf(sign), BigDecimal.ZERO);
    }

    static Line truth(boolean holds) {
      return holds ? ONE : ZERO;
    }

    BigDecimal at(long total) {
      return intercept.add(slope.multiply(BigDecimal.valueOf(total)));
    }

    boolean isNumber() {
      return kind == Kind.NUMBER;
    }

    private boolean isKnown() {
      return kind == Kind.NUMBER || kind == Kind.INFINITE;
    }

    private boolean isFlat() {
      return slope.signum() == 0;
    }

    private boolean agrees(Line other, long from, long to) {
      return kind == other.kind
          && at(from).compareTo(other.at(from)) == 0
          && at(to).compareTo(other.at(to)) == 0;
    }

    private Line plus(Line other) {
      if (isNumber() && other.isNumber()) {
        return new Line(kind, intercept.add(other.intercept), slope.add(other.slope));
      } else if (!isKnown() || !other.isKnown()) {
        return UNKNOWN;
      }
      return isNumber() ? other : other.isNumber() || agrees(other, 0, 0) ? this : UNKNOWN;
    }

    private Line scaled(Line flat) {
      if (isNumber() && flat.isNumber()) {
        return new Line(kind, intercept.multiply(flat.intercept), slope.multiply(flat.intercept));
      }
      int sign = intercept.signum() * flat.intercept.signum();
      return isFlat() && sign != 0 ? infinite(sign) : UNKNOWN;
    }
  }

  /** A line over the totals {@code from..to}. */
  record Piece(long from, long to, Line line) {}

  static Piecewise of(Line line, long most) {
    return new Piecewise(List.of(new Piece(0, most, line)), most);
  }

  /** A flat line, which takes the range of whatever it is combined with. */
  static Piecewise constant(Line line) {
    return of(line, Long.MAX_VALUE - 1);
  }

  Piecewise plus(Piecewise other) {
    long last = Math.min(most, other.most);
    List<Piece> result = new ArrayList<>();
    for (long from = 0; from <= last; from = result.get(result.size() - 1).to() + 1) {
      Piece a = pieceAt(from);
      Piece b = other.pieceAt(from);
      append(result, from, Math.min(a.to(), b.to()), a.line().plus(b.line()));
    }
    return new Piecewise(result, last);
  }

  Piecewise negated() {
    return times(constant(Line.constant(BigDecimal.ONE.negate())));
  }

  /** The product. Where both factors slope, each total becomes a piece. */
  Piecewise times(Piecewise other) {
    long last = Math.min(most, other.most);
    List<Piece> result = new ArrayList<>();
    for (long from = 0; from <= last; from = result.get(result.size() - 1).to() + 1) {
      Piece a = pieceAt(from);
      Piece b = other.pieceAt(from);
      long to = Math.min(a.to(), b.to());
      if (b.line().isFlat()) {
        append(result, from, to, a.line().scaled(b.line()));
      } else if (a.line().isFlat()) {
        append(result, from, to, b.line().scaled(a.line()));
      } else {
        append(result, from, from, Line.constant(a.line().at(from).multiply(b.line().at(from))));
      }
    }
    return new Piecewise(result, last);
  }

  /** Replaces each number by what {@code bySign} gives for its sign: -1, 0 or 1. */
  Piecewise mapSign(IntFunction<Line> bySign) {
    List<Piece> result = new ArrayList<>();
    for (Piece piece : pieces) {
      Line line = piece.line();
      if (!line.isNumber()) {
        append(
            result, piece.from(), piece.to(), line.kind() == Kind.UNDECIDED ? line : Line.UNKNOWN);
        continue;
      }
      for (long from = piece.from(); from <= piece.to(); ) {
        long to = lastOfSameSign(line, from, piece.to());
        append(result, from, to, bySign.apply(line.at(from).signum()));
        from = to + 1;
      }
    }
    return new Piecewise(result, most);
  }

  private static long lastOfSameSign(Line line, long from, long to) {
    int sign = line.at(from).signum();
    if (line.at(to).signum() == sign) {
      return to;
    } else if (sign == 0) {
      return from;
    }
    BigDecimal root = line.intercept().negate().divide(line.slope(), 0, RoundingMode.CEILING);
    return root.longValueExact() - 1;
  }

  /** Takes {@code ifTrue} where this truth value is 1, and {@code ifFalse} where it is 0. */
  Piecewise choose(Piecewise ifTrue, Piecewise ifFalse) {
    long last = Math.min(most, Math.min(ifTrue.most, ifFalse.most));
    List<Piece> result = new ArrayList<>();
    for (long from = 0; from <= last; from = result.get(result.size() - 1).to() + 1) {
      Piece condition = pieceAt(from);
      Piece a = ifTrue.pieceAt(from);
      Piece b = ifFalse.pieceAt(from);
      long to = Math.min(condition.to(), Math.min(a.to(), b.to()));
      Line chosen = Line.UNKNOWN;
      if (condition.line().isNumber()) {
        chosen = condition.line().at(from).signum() != 0 ? a.line() : b.line();
      } else if (condition.line().kind() == Kind.UNDECIDED && a.line().agrees(b.line(), from, to)) {
        chosen = a.line();
      }
      append(result, from, to, chosen);
    }
    return new Piecewise(result, last);
  }

  Piecewise max(Piecewise other) {
    return plus(other.negated()).mapSign(sign -> Line.truth(sign >= 0)).choose(this, other);
  }

  private Piece pieceAt(long total) {
    int k = 0;
    while (pieces.get(k).to() < total) {
      k++;
    }
    return pieces.get(k);
  }

  private static void append(List<Piece> pieces, long from, long to, Line line) {
    if (!pieces.isEmpty()) {
      Piece last = pieces.get(pieces.size() - 1);
      if (last.line().agrees(line, from, to)) {
        pieces.set(pieces.size() - 1, new Piece(last.from(), to, last.line()));
        return;
      } else if (last.line().agrees(line, last.from(), last.to())) {
        pieces.set(pieces.size() - 1, new Piece(last.from(), to, line));
        return;
      }
    }
    if (pieces.size() == MAX_PIECES) {
      throw new ArithmeticException("too many pieces");
    }
    pieces.add(new Piece(from, to, line));
  }
}
