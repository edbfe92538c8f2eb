package adopting.expression;

import java.util.Random;

/** Random expressions over x, y and z, which use every operation of the subset. */
final class RandomPython {
  private static final String[] ATOMS = {
    "x", "y", "z", "x", "y", "z", "0", "1", "2", "3", "(-2)", "0.5", "0.1", "7", "True"
  };
  private static final String[] FORMS = {
    "(@ + @)",
    "(@ - @)",
    "(@ * @)",
    "(@ / @)",
    "(@ // @)",
    "(@ % @)",
    "(@ ** 2)",
    "(@ ** x)",
    "(2 ** @)",
    "(-@)",
    "abs(@)",
    "min(@, @)",
    "max(@, @, @)",
    "round(@)",
    "round(@, 1)",
    "int(@)",
    "(@ if @ else @)",
    "(@ == @)",
    "(@ != @)",
    "(@ < @ <= @)",
    "(@ >= @)",
    "(@ and @)",
    "(@ or @)",
    "(not @)",
    "(@ in [@, @])",
    "sum([@, @, @])",
    "len({@, @, @})",
    "[@, @, @][y]",
    "(@ / 4)",
    "(@ % 3)",
    "(@ if @ else float('inf'))",
    "all([@, @])",
    "(int(@) & int(@))",
    "(int(@) | int(@))",
    "(int(@) ^ int(@))",
    "(int(@) >> y)",
    "math.floor(@)",
    "math.gcd(int(@), int(@))",
    "math.comb(int(@), y)",
    "math.factorial(int(@))",
    "math.sqrt(@)",
    "math.exp(@)",
    "math.log(@)",
    "math.log2(@)",
    "math.log10(@)",
    "math.sin(@)",
    "math.tan(@)",
    "math.acos(@)",
    "math.atan(@)",
    "math.atan2(@, @)",
    "math.sinh(@)",
    "math.cosh(@)",
    "math.tanh(@)",
    "@ + @ * @ - @"
  };

  private RandomPython() {}

  static String of(Random random, int depth) {
    if (depth == 0 || random.nextInt(8) == 0) {
      return ATOMS[random.nextInt(ATOMS.length)];
    }
    StringBuilder text = new StringBuilder();
    for (char c : FORMS[random.nextInt(FORMS.length)].toCharArray()) {
      text.append(c == '@' ? of(random, depth - 1) : c);
    }
    return text.toString();
  }
}
