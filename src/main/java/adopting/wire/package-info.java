/** Encodes records of plain data from their declared shape, so that no message needs a codec. */
@NullMarked
package adopting.wire;

import org.jspecify.annotations.NullMarked;
