package adopting.engine.mask;

/** One agent's secrets in one search. A runtime supplies them, and never from the seed. */
public interface AgentKeys {
  /** Numbers that look random to anyone without the key. */
  interface MaskStream {
    /**
     * The same {@code label} and {@code serial} give the same numbers, and others unrelated ones.
     */
    long[] numbers(int label, long serial, int length);
  }

  byte[] publicKey();

  /** The stream that only this agent and the owner of {@code partnerKey} can compute. */
  MaskStream sharedWith(byte[] partnerKey);

  /** A stream that only this agent can compute. */
  MaskStream own();
}
