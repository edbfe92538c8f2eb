/** The tuned search when it has bound tables to plan it. */
@NullMarked
package adopting.engine.bnb;

import org.jspecify.annotations.NullMarked;
