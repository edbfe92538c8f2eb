/** The JADE side of the embedded platform. Not API. */
@NullMarked
package adopting.jade.embedded;

import org.jspecify.annotations.NullMarked;
