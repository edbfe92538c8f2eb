/** The solver's entry point, its options and its results. */
@NullMarked
package adopting;

import org.jspecify.annotations.NullMarked;
