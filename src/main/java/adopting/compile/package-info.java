/** From a problem to the engine's whole, non-negative costs, and back. Not API. */
@NullMarked
package adopting.compile;

import org.jspecify.annotations.NullMarked;
