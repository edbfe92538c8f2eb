/** Shifts costs between constraints and variables, for a lower bound and for guidance. */
@NullMarked
package adopting.engine.shift;

import org.jspecify.annotations.NullMarked;
