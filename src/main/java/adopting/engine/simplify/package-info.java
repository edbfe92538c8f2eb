/** Arc consistency, and substitution of variables that are a function of another. */
@NullMarked
package adopting.engine.simplify;

import org.jspecify.annotations.NullMarked;
