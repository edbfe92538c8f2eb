/** Distributed local search, which keeps a best complete assignment during the proof. */
@NullMarked
package adopting.engine.local;

import org.jspecify.annotations.NullMarked;
