/** The {@code adopting} command. Not API. */
@NullMarked
package adopting.cli;

import org.jspecify.annotations.NullMarked;
