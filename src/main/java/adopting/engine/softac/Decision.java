package adopting.engine.softac;

/** Keeps a node's values {@code inside} the range {@code from..to}, or else outside it. */
record Decision(int node, int from, int to, boolean inside) {
  /** The ints that one decision is written as. */
  static final int LENGTH = 3;

  /** An agent's proposal, of which the coordinator takes the one with the highest score. */
  record Scored(long score, Decision decision) {
    static final Scored NONE = new Scored(0, new Decision(0, 0, 0, true));
  }

  Decision negated() {
    return new Decision(node, from, to, !inside);
  }

  boolean allows(int value) {
    return (from <= value && value <= to) == inside;
  }

  void write(int[] numbers, int at) {
    numbers[at] = inside ? node : ~node;
    numbers[at + 1] = from;
    numbers[at + 2] = to;
  }

  static Decision read(int[] numbers, int at) {
    int node = numbers[at];
    return new Decision(node < 0 ? ~node : node, numbers[at + 1], numbers[at + 2], node >= 0);
  }
}
