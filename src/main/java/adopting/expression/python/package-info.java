/** Reads Python as a formula, by unrolling it. No code is run. Not API. */
@NullMarked
package adopting.expression.python;

import org.jspecify.annotations.NullMarked;
