/** Masks that hide each agent's term of a sum, and cancel in the sum. */
@NullMarked
package adopting.engine.mask;

import org.jspecify.annotations.NullMarked;
