/** Reads and prints XCSP's functional notation, and prints Python. Not API. */
@NullMarked
package adopting.expression.syntax;

import org.jspecify.annotations.NullMarked;
