/** Constraints in the engine's units: whole, non-negative costs to minimise. */
@NullMarked
package adopting.engine.core.cost;

import org.jspecify.annotations.NullMarked;
