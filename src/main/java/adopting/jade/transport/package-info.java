/** Links that deliver once and in order, although ACL messages may be lost or repeated. Not API. */
@NullMarked
package adopting.jade.transport;

import org.jspecify.annotations.NullMarked;
