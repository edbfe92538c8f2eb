/** The order, the pseudo-tree and each node's private share of the problem. */
@NullMarked
package adopting.engine.plan;

import org.jspecify.annotations.NullMarked;
