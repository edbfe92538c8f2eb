/** Depth-first search that maintains soft arc consistency, for variables with tens of values. */
@NullMarked
package adopting.engine.softac;

import org.jspecify.annotations.NullMarked;
