package adopting.expression.python;

import java.util.List;

/** A parsed statement of a function's body. */
sealed interface PythonStatement {
  record Assign(List<PythonTree> targets, PythonTree value) implements PythonStatement {}

  /** An assignment such as {@code +=}, whose sign is given without the {@code =}. */
  record Update(PythonTree target, String sign, PythonTree value) implements PythonStatement {}

  record Evaluate(PythonTree value) implements PythonStatement {}

  /** Gives a local name to a module, or to a member such as {@code math.sqrt}. */
  record Import(String name, String imported) implements PythonStatement {}

  /** There is one block more than there are conditions. */
  record If(List<PythonTree> conditions, List<List<PythonStatement>> blocks)
      implements PythonStatement {}

  record For(
      PythonTree target,
      PythonTree source,
      List<PythonStatement> body,
      List<PythonStatement> otherwise)
      implements PythonStatement {}

  record Return(PythonTree value) implements PythonStatement {}

  enum Jump implements PythonStatement {
    BREAK,
    CONTINUE
  }
}
