package adopting.engine.core;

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
    long enccc) {}
