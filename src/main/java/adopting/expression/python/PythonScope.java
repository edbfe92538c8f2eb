package adopting.expression.python;

import adopting.expression.Axis;
import java.util.List;

/** The variables that Python may read, each known by a number. */
public interface PythonScope {
  /** The number of the variable with this name, or -1. */
  int numberOf(String name);

  /** What to say of a name that means nothing. */
  String unknown(String name);

  /** Numbers, booleans and strings. */
  List<?> values(int variable);

  Axis axis(int variable);

  /** Is told of the work that unrolling took, and may throw to refuse more. */
  void spend(long steps);
}
