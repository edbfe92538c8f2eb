package adopting;

/** How the variables are given their priorities. */
public enum Order {
  /** Min-fill when bound tables are used, and depth-first otherwise. */
  AUTO,
  /** ADOPT's depth-first traversal of the constraint graph. */
  DFS,
  /** The elimination order that adds the fewest edges at each step. */
  MIN_FILL,
  /** A shuffle, drawn from the seed. */
  RANDOM,
  /** The order in which the problem declares its variables. */
  GIVEN
}
