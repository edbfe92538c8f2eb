package adopting.engine.core.message;

/** The kinds of message that metrics and traces tell apart. */
public enum MessageKind {
  OK("ok?"),
  NOGOOD("nogood"),
  ADD_LINK("add-link"),
  DFS("dfs"),
  TABLE("table"),
  LOCAL_SEARCH("local-search"),
  SIMPLIFY("simplify"),
  SHIFT("shift");

  private final String label;

  MessageKind(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
