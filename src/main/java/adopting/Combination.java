package adopting;

/** The two ways in which the paper's Remark 8 sums the nogoods that a variable has received. */
public enum Combination {
  /** Method (a): subtree by subtree, in the variants that keep a tree. */
  A,
  /** Method (b): greedily, whatever the tree. */
  B
}
