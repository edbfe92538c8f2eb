package adopting.jade.launcher.request;

/** A launcher's limit on solves at once. Only the launcher's thread uses it. */
public final class AdmissionControl {
  /** How many solves a launcher takes on at once unless it is told otherwise. */
  public static final int DEFAULT_LIMIT = 32;

  private final int limit;
  private int admitted;

  public AdmissionControl(int limit) {
    this.limit = limit;
  }

  /** Takes one more solve on, if there is room for it. */
  public void admit() throws Refusal {
    if (admitted >= limit) {
      throw new Refusal(
          DeclineCode.BUSY,
          "the launcher is at its limit of " + limit + " solves at once; try again later");
    }
    admitted++;
  }

  /** Makes room again, when a solve has ended. */
  public void release() {
    admitted--;
  }
}
