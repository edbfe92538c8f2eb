package adopting.engine.softac;

import adopting.engine.core.message.SweepTask;

/** A dive's node in this round, at one agent. */
final class Visit {
  final DiveState state;
  final int preferred;
  final long boundBefore;

  /** By link: how much that agent's part of the bound has risen at this node. */
  final long[] heard;

  long limit;
  long gainSent;
  boolean failed;
  boolean failureSent;
  boolean due = true;

  Visit(DiveState state, SweepTask.DiveStep step, int links) {
    this.state = state;
    preferred = step.preferred();
    boundBefore = state.bound();
    limit = boundBefore + step.gap();
    heard = new long[links];
  }
}
