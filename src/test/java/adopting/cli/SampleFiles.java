package adopting.cli;

import java.util.Random;

/** The text of problem files whose answers are plain to see. */
final class SampleFiles {
  /** The optimum is 3, at x0 = 1 and x1 = 0. */
  static final String SOLVABLE =
      """
      pair 2 2 2 100
      2 2
      1 0 5 1
      1 1
      2 0 1 7 1
      1 0 2
      """;

  /** x0 must be 0 (c0) and must be 1 (c2); c1 is beside the point. */
  static final String INFEASIBLE =
      """
      clash 2 2 3 100
      2 2
      1 0 100 1
      0 0
      2 0 1 0 1
      1 1 100
      1 0 100 1
      1 0
      """;

  private SampleFiles() {}

  /** A colouring that is far too hard to prove while a test runs. */
  static String endless() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("AGENT 1\n");
    for (int i = 0; i < 60; i++) {
      text.append("VARIABLE " + i + " 1 3\n");
    }
    for (int i = 0; i < 60; i++) {
      for (int j = 0; j < i; j++) {
        if (random.nextInt(3) == 0) {
          text.append("CONSTRAINT " + j + " " + i + "\nNOGOOD 0 0\nNOGOOD 1 1\nNOGOOD 2 2\n");
        }
      }
    }
    return text.toString();
  }
}
