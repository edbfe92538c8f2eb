package adopting.model;

/** Which way a problem's total is to be driven. */
public enum Objective {
  /** The smallest total is best: the numbers are costs. */
  MINIMIZE,
  /** The largest total is best: the numbers are utilities. */
  MAXIMIZE
}
