/** Which agent runs each node, and which host runs each agent. */
@NullMarked
package adopting.engine.placement;

import org.jspecify.annotations.NullMarked;
