/** What a runtime needs to host search nodes. */
@NullMarked
package adopting.engine.core;

import org.jspecify.annotations.NullMarked;
