/** Valued nogoods and the inferences on them. */
@NullMarked
package adopting.engine.nogood;

import org.jspecify.annotations.NullMarked;
