/** What nodes say to each other and to the launcher. */
@NullMarked
package adopting.engine.core.message;

import org.jspecify.annotations.NullMarked;
