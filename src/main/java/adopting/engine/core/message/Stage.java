package adopting.engine.core.message;

/** The phases of {@code tuned}, as users see them. */
public enum Stage {
  SIMPLIFYING("simplifying"),
  LOCAL_SEARCH("local search"),
  COST_SHIFTING("cost shifting"),
  LARGE_NEIGHBOURHOODS("large neighbourhoods"),
  SOFT_ARC_CONSISTENCY("soft arc consistency"),
  PLANNING_AGAIN("planning again"),
  TABLES("tables"),
  BRANCH_AND_BOUND("branch and bound");

  private final String label;

  Stage(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
