/** The tuned search when it has bound tables to guide it. */
@NullMarked
package adopting.engine.bnb;

import org.jspecify.annotations.NullMarked;
