/** The runtimes that one process starts for itself: the simulator and embedded JADE. Not API. */
@NullMarked
package adopting.runtime;

import org.jspecify.annotations.NullMarked;
