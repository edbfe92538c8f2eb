/** The record of a search, message by message. Not API. */
@NullMarked
package adopting.trace;

import org.jspecify.annotations.NullMarked;
