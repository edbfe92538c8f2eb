package adopting.model;

/** Whether a problem's total is minimised or maximised. */
public enum Objective {
  /** The smallest total is best: the numbers are costs. */
  MINIMIZE,
  /** The largest total is best: the numbers are utilities. */
  MAXIMIZE
}
