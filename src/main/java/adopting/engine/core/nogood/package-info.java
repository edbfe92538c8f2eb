/** Valued nogoods and the inferences on them. */
@NullMarked
package adopting.engine.core.nogood;

import org.jspecify.annotations.NullMarked;
