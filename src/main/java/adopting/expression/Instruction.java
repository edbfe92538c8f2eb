package adopting.expression;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One operation of a {@link Program}.
 *
 * @param operands the positions of earlier instructions
 * @param bits a constant's bits as a double, or a variable's column
 * @param places a constant's decimal places
 * @param text the string that a constant stands for, the cause of a failure, a function's name, or
 *     the digits of a large constant
 */
public record Instruction(Op op, int[] operands, long bits, int places, String text) {
  public Instruction {
    if (!op.takes(operands.length)
        || (op == Op.CALL && !MathFunction.exists(text, operands.length))
        || (op == Op.LARGE && !LargeNumbers.isSpelt(text))
        || places < 0
        || Double.isNaN(Double.longBitsToDouble(bits))) {
      throw new IllegalArgumentException("a step " + op + " is malformed");
    }
  }

  public double constant() {
    return Double.longBitsToDouble(bits);
  }

  /** Whether this is a constant that was written as a string. */
  public boolean isString() {
    return op == Op.CONSTANT && (!text.isEmpty() || Values.isText(constant()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Instruction instruction
        && op == instruction.op
        && bits == instruction.bits
        && places == instruction.places
        && text.equals(instruction.text)
        && Arrays.equals(operands, instruction.operands);
  }

  @Override
  public int hashCode() {
    return (op.ordinal() * 31 + Arrays.hashCode(operands)) * 31
        + Long.hashCode(bits * 0x9e3779b97f4a7c15L + (bits >>> 32));
  }
}
