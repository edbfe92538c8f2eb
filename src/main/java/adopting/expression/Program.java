package adopting.expression;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** An expression as flat data: each instruction follows its operands, and the last is the whole. */
public record Program(List<Instruction> instructions) {
  public Program {
    instructions = List.copyOf(instructions);
    if (instructions.isEmpty()) {
      throw new IllegalArgumentException("a program needs a step");
    }
    long[] sizes = new long[instructions.size()];
    int[] depths = new int[instructions.size()];
    for (int at = 0; at < sizes.length; at++) {
      for (int operand : instructions.get(at).operands()) {
        if (operand < 0 || operand >= at) {
          throw new IllegalArgumentException("a step must follow its operands");
        }
        sizes[at] += sizes[operand];
        depths[at] = Math.max(depths[at], depths[operand]);
      }
      if (++sizes[at] > Expression.MAX_SIZE || ++depths[at] > Expression.MAX_DEPTH) {
        throw new IllegalArgumentException("a program is too large or too deep");
      }
    }
  }

  /**
   * Flattens an expression. Its variables become columns in order of first use.
   *
   * @param columns an empty map, which is given the column of each variable's number
   */
  public static Program of(Expression expression, Map<Integer, Integer> columns) {
    List<Instruction> instructions = new ArrayList<>();
    flatten(expression, columns, instructions, new IdentityHashMap<>());
    return new Program(instructions);
  }

  private static int flatten(
      Expression node,
      Map<Integer, Integer> columns,
      List<Instruction> instructions,
      Map<Expression, Integer> done) {
    Integer known = done.get(node);
    if (known != null) {
      return known;
    }
    int[] operands = new int[node.operands().size()];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = flatten(node.operands().get(i), columns, instructions, done);
    }
    long bits =
        node.op() == Op.VARIABLE
            ? columns.computeIfAbsent((int) node.value(), number -> columns.size())
            : Double.doubleToLongBits(node.value());
    instructions.add(new Instruction(node.op(), operands, bits, node.places(), node.text()));
    done.put(node, instructions.size() - 1);
    return instructions.size() - 1;
  }

  public int root() {
    return instructions.size() - 1;
  }
}
