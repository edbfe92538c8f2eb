/** The JADE side of the embedded platform. Not API. */
@NullMarked
package adopting.jade.compat.embedded;

import org.jspecify.annotations.NullMarked;
