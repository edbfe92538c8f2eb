/** Workarounds for JADE's faults, and for differences between its releases. Not API. */
@NullMarked
package adopting.jade.compat;

import org.jspecify.annotations.NullMarked;
