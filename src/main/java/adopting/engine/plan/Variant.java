package adopting.engine.plan;

/** The algorithms, named in the paper by destinations, optimisation and kind of nogood. */
public enum Variant {
  TUNED("tuned", Tree.PLANNED, Audience.TARGETS, true),
  PON("pon", Tree.PLANNED, Audience.PARENT, false),
  POS("pos", Tree.PLANNED, Audience.PARENT, true),
  DON("don", Tree.PLANNED, Audience.ANCESTORS, false),
  DOS("dos", Tree.PLANNED, Audience.ANCESTORS, true),
  TARGETED_DOS("Dos", Tree.PLANNED, Audience.TARGETS, true),
  AON("aon", Tree.CHAIN, Audience.ANCESTORS, false),
  AOS("aos", Tree.CHAIN, Audience.ANCESTORS, true),
  TARGETED_AOS("Aos", Tree.CHAIN, Audience.TARGETS, true),
  YOS("Yos", Tree.DISCOVERED, Audience.TARGETS, true),
  CHAIN("chain", Tree.CHAIN, Audience.PARENT, false);

  /** What makes one node another's ancestor. */
  public enum Tree {
    /** The pseudo-tree of the order. */
    PLANNED,
    /** Every predecessor is one. */
    CHAIN,
    /** The constraints that have cost something so far (section 3.3). */
    DISCOVERED
  }

  /** Who gets nogoods besides the parent, which always does. */
  public enum Audience {
    PARENT,
    /** The ancestor whose variable is last in the nogood. */
    TARGETS,
    ANCESTORS
  }

  private final String label;
  private final Tree tree;
  private final Audience audience;
  private final boolean references;

  Variant(String label, Tree tree, Audience audience, boolean references) {
    this.label = label;
    this.tree = tree;
    this.audience = audience;
    this.references = references;
  }

  public String label() {
    return label;
  }

  public Tree tree() {
    return tree;
  }

  public Audience audience() {
    return audience;
  }

  /** Whether nodes go beyond the paper: they drain their mailboxes, and trim and store nogoods. */
  public boolean isTuned() {
    return this == TUNED;
  }

  /** False where nogoods are global: they do not say which constraints they speak of. */
  public boolean hasReferences() {
    return references;
  }
}
