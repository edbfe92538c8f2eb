/** The tuned search when it has bound tables to guide it. */
@NullMarked
package adopting.engine.guided;

import org.jspecify.annotations.NullMarked;
