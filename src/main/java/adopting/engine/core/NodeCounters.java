package adopting.engine.core;

import java.util.Arrays;

/**
 * One node's counters.
 *
 * @param depth the longest causal chain of messages that has reached it
 * @param sent the messages that it sent, by the ordinal of their kind
 * @param bytes their size in the compact language
 * @param enccc its non-concurrent checks, with each latency on the way counted as checks
 */
public record NodeCounters(
    int node,
    long depth,
    long[] sent,
    long bytes,
    long largestBytes,
    long checks,
    long nccc,
    long enccc) {
  /** Adds the counts, and keeps the longer of each chain. */
  public NodeCounters plus(NodeCounters other) {
    long[] bothSent = new long[sent.length];
    Arrays.setAll(bothSent, kind -> sent[kind] + other.sent[kind]);
    return new NodeCounters(
        node,
        Math.max(depth, other.depth),
        bothSent,
        bytes + other.bytes,
        Math.max(largestBytes, other.largestBytes),
        checks + other.checks,
        Math.max(nccc, other.nccc),
        Math.max(enccc, other.enccc));
  }
}
