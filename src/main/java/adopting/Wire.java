package adopting;

/** The content language of search messages on JADE. */
public enum Wire {
  /** Bytes, which are fast. */
  COMPACT,
  /** FIPA-SL text, which can be read in JADE's Sniffer. */
  SL
}
