/** Formulas as plain data: their values, and bounds on them. Not API. */
@NullMarked
package adopting.expression;

import org.jspecify.annotations.NullMarked;
