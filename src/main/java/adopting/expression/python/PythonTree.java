package adopting.expression.python;

import java.util.List;
import java.util.Map;

/** A parsed Python expression. Each part knows the offset in the text at which errors point. */
sealed interface PythonTree {
  int offset();

  record Numeral(Operand.Scalar value, int offset) implements PythonTree {}

  record StringLiteral(String text, int offset) implements PythonTree {}

  record Name(String name, int offset) implements PythonTree {}

  record Unary(String sign, PythonTree operand, int offset) implements PythonTree {}

  /** Operands with a sign between each two, applied from the left. */
  record Arithmetic(List<PythonTree> operands, List<String> signs, int offset)
      implements PythonTree {}

  record Comparison(List<PythonTree> operands, List<String> signs, int offset)
      implements PythonTree {}

  /** Operands joined by {@code and} if {@code all}, and otherwise by {@code or}. */
  record Connective(boolean all, List<PythonTree> operands, int offset) implements PythonTree {}

  /** There is one value more than there are conditions. */
  record Conditional(List<PythonTree> conditions, List<PythonTree> values, int offset)
      implements PythonTree {}

  /** A list, a tuple or a set that is written out. */
  record Display(Operand.Shape shape, List<PythonTree> items, int offset) implements PythonTree {}

  /** A dictionary, from a display or a comprehension of pairs. */
  record Pairs(PythonTree pairs, int offset) implements PythonTree {}

  record Comprehension(Operand.Shape shape, PythonTree element, List<Clause> clauses, int offset)
      implements PythonTree {}

  record Clause(PythonTree target, PythonTree source, List<PythonTree> filters) {}

  record Starred(PythonTree collection, int offset) implements PythonTree {}

  record Subscript(PythonTree collection, PythonTree index, int offset) implements PythonTree {}

  /** The start, the end and the step; one that is left out is {@code None}. */
  record Slice(PythonTree sequence, List<PythonTree> bounds, int offset) implements PythonTree {}

  record Attribute(PythonTree owner, String name, int offset) implements PythonTree {}

  record Call(
      PythonTree function, List<PythonTree> arguments, Map<String, PythonTree> keywords, int offset)
      implements PythonTree {}
}
