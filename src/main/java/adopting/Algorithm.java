package adopting;

import adopting.engine.plan.Variant;

/**
 * The search that the agents run. The paper's variants are named by three letters: where nogoods
 * are sent, the optimisation, and whether nogoods refer to their culprit constraints ({@code s}) or
 * are global ({@code n}). They use no bound tables and no nogood store.
 */
public enum Algorithm {
  /** The default: local search, cost shifting, bound tables, and a proof by valued nogoods. */
  TUNED,
  /** {@code pon}: the original ADOPT. */
  PON,
  /** {@code pos}: nogoods go to the parent. */
  POS,
  /** {@code don}: global nogoods go to every ancestor in the tree. */
  DON,
  /** {@code dos}: nogoods go to every ancestor in the tree. */
  DOS,
  /** {@code Dos}: a nogood goes to the parent, and to the ancestor that is last in it. */
  TARGETED_DOS,
  /** {@code aon}: global nogoods go to every predecessor. */
  AON,
  /** {@code aos}: nogoods go to every predecessor. */
  AOS,
  /** {@code Aos}: a nogood goes to the previous variable, and to the one that is last in it. */
  TARGETED_AOS,
  /** {@code Yos}: the tree is discovered during the search. */
  YOS,
  /** {@code chain}: ADOPT on a chain of all the variables. */
  CHAIN;

  /** Returns the name that the command and its results use, in which case matters. */
  public String label() {
    return Variant.valueOf(name()).label();
  }
}
