/** Channels that deliver once and in order, over messages that may not. Not API. */
@NullMarked
package adopting.jade.link;

import org.jspecify.annotations.NullMarked;
