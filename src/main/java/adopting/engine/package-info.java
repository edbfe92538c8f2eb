/** The algorithm, free of JADE, threads, clocks and I/O. Not API. */
@NullMarked
package adopting.engine;

import org.jspecify.annotations.NullMarked;
