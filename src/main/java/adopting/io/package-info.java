/** Output: files that are replaced whole or not at all, and JSON. Not API. */
@NullMarked
package adopting.io;

import org.jspecify.annotations.NullMarked;
