package adopting;

/**
 * The sizes that a {@code tuned} run used. Automatic ones depend on the heap, so give these as
 * options to repeat a simulator run elsewhere.
 *
 * @param tableLimit the most entries in one bound table; 0 for no tables
 * @param nogoodLimit the most nogoods that a variable stores
 */
public record Limits(int tableLimit, int nogoodLimit) {}
