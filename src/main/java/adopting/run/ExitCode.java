package adopting.run;

import adopting.Status;

/** How a process ends, from best to worst. */
public enum ExitCode {
  DONE(0),
  STOPPED_EARLY(3),
  INVALID(2),
  FAILED(1);

  private final int number;

  ExitCode(int number) {
    this.number = number;
  }

  public static ExitCode of(Status status) {
    return switch (status) {
      case OPTIMAL, INFEASIBLE -> DONE;
      case FEASIBLE, UNKNOWN -> STOPPED_EARLY;
      case INVALID -> INVALID;
      case FAILED -> FAILED;
    };
  }

  public int number() {
    return number;
  }

  /** The worse of this and {@code other}. */
  public ExitCode or(ExitCode other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
