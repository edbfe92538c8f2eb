package adopting.run;

import adopting.engine.core.message.Notice;

/** Follows one search, on the thread that called {@link AgentRuntime#search}. */
public interface SearchListener {
  void notice(Notice notice);

  /** The nodes are made anew, after a host was lost. Bounds still hold. */
  void restarted();

  /** Asked at least twenty times a second, and cheap enough to ask far more often. */
  boolean shouldStop();
}
