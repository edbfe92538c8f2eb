/** Writing files safely. Not API. */
@NullMarked
package adopting.io;

import org.jspecify.annotations.NullMarked;
