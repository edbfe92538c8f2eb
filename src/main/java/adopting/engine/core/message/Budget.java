package adopting.engine.core.message;

/** The cost below which a search is looking, and the step and the effort by which it got there. */
public record Budget(long cost, long step, long effort) {}
