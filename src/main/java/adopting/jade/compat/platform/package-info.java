/** The embedded platform as the rest of the program sees it, free of JADE's types. Not API. */
@NullMarked
package adopting.jade.compat.platform;

import org.jspecify.annotations.NullMarked;
