/** What a runtime needs to host search nodes. */
@NullMarked
package adopting.engine.node;

import org.jspecify.annotations.NullMarked;
