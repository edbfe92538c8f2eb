package adopting.engine.plan;

/** The ways to order the variables. */
public enum Ordering {
  AUTO,
  DFS,
  MIN_FILL,
  RANDOM,
  GIVEN
}
