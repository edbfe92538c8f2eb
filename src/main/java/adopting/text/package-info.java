/** Wording that messages to users share. Not API. */
@NullMarked
package adopting.text;

import org.jspecify.annotations.NullMarked;
