package adopting.engine.core.message;

/**
 * A message on its way between nodes, with the logical clocks of its sender.
 *
 * @param depth the length of the longest causal chain of messages that ends with this one
 * @param nccc the non-concurrent constraint checks made before it was sent
 * @param enccc the same, with the latency of each message, this one too, counted as checks
 */
public record Envelope(int from, int to, long depth, long nccc, long enccc, Message message) {}
