package adopting.jade.launcher.request;

import adopting.Options;
import adopting.jade.launcher.job.JobManager;

/**
 * What the conversations of one launcher share: its teams, its options, and its limit on solves at
 * once. Only the launcher's thread admits and releases.
 */
public final class AdmissionControl {
  /** How many solves a launcher takes on at once unless it is told otherwise. */
  public static final int USUAL_LIMIT = 32;

  private final JobManager jobs;
  private final Options defaults;
  private final int limit;
  private int admitted;

  public AdmissionControl(JobManager jobs, Options defaults, int limit) {
    this.jobs = jobs;
    this.defaults = defaults;
    this.limit = limit;
  }

  public JobManager jobs() {
    return jobs;
  }

  /** The launcher's own options, from which those of each solve start. */
  public Options defaults() {
    return defaults;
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
