package adopting.jade.launcher.request;

import java.util.Optional;

/**
 * A launcher's limits on searches at once: their number, and the heap that they share. Only the
 * launcher's thread uses it.
 */
public final class AdmissionControl {
  /** How many solves a launcher takes on at once unless it is told otherwise. */
  public static final int DEFAULT_LIMIT = 32;

  /** What the smallest solve is given for its tables, nogoods and agents. */
  private static final long LEAST_BYTES = 8 << 20;

  /** A problem as it is read, compiled and dealt out, for each character of its text. */
  private static final long BYTES_PER_CHARACTER = 24;

  /**
   * What one solve may use.
   *
   * @param bytes all that it takes from the heap
   * @param heapShare the part of the heap for which its tables and nogood stores are planned
   * @param others how many solves were running when it began
   */
  public record Grant(long bytes, double heapShare, int others) {}

  private final int limit;
  private final long heap;
  private int admitted;
  private long granted;

  public AdmissionControl(int limit, long heap) {
    this.limit = limit;
    this.heap = heap;
  }

  /** Takes on a search among participants, who keep its tables themselves, if there is room. */
  public Optional<Grant> tryAdmit() {
    return admitted < limit ? Optional.of(grant(0, 1)) : Optional.empty();
  }

  /**
   * Takes on a request whose problem has so many characters. It gets half of what is spare, after
   * the least has been set aside for others that may come.
   */
  Grant admit(long characters) throws Refusal {
    long problem = BYTES_PER_CHARACTER * characters;
    long free = heap - granted;
    if (problem > heap) {
      throw new Refusal(
          DeclineCode.TOO_LARGE,
          "the problem is %s characters long; a launcher with a heap of %s MB takes %s at most"
              .formatted(characters, heap >> 20, heap / BYTES_PER_CHARACTER));
    } else if (admitted >= limit) {
      throw busy("the launcher is at its limit of " + limit + " solves at once");
    } else if (granted > 0 && problem + LEAST_BYTES > free) {
      throw busy("the launcher's heap of " + (heap >> 20) + " MB is taken by other solves");
    }
    long setAside = Math.min(LEAST_BYTES * (limit - admitted - 1L), heap / 2);
    long spare = Math.max(0, free - problem - LEAST_BYTES - setAside);
    long search = LEAST_BYTES + (admitted == limit - 1 ? spare : spare / 2);
    return grant(problem + search, Math.min(1, (double) search / heap));
  }

  private Grant grant(long bytes, double heapShare) {
    granted += bytes;
    return new Grant(bytes, heapShare, admitted++);
  }

  private static Refusal busy(String cause) {
    return new Refusal(DeclineCode.BUSY, cause + "; try again later");
  }

  /** Makes room again, when a solve has ended. */
  public void release(Grant grant) {
    admitted--;
    granted -= grant.bytes();
  }
}
