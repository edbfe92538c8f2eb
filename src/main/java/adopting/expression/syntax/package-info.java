/** Formulas as text, in Python's notation and in XCSP's. Not API. */
@NullMarked
package adopting.expression.syntax;

import org.jspecify.annotations.NullMarked;
