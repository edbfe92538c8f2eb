package adopting.engine.plan;

/**
 * The paper's choices in combining nogoods.
 *
 * @param bySubtree method (a) of Remark 8 where the variant keeps a tree; otherwise method (b)
 * @param optimised section 3.7: the nogood for an ancestor is the one for the ancestor above it,
 *     unless the longer prefix proves a higher cost
 */
public record Inference(boolean bySubtree, boolean optimised) {}
