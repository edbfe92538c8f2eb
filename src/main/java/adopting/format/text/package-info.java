/** What every reader needs: decoding, limits, and errors that name a line. Not API. */
@NullMarked
package adopting.format.text;

import org.jspecify.annotations.NullMarked;
