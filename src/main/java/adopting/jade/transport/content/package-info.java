/** Turns records into the content of ACL messages and back, in either language. Not API. */
@NullMarked
package adopting.jade.transport.content;

import org.jspecify.annotations.NullMarked;
