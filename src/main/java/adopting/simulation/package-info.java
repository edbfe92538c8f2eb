/** The seeded discrete-event runtime. Not API. */
@NullMarked
package adopting.simulation;

import org.jspecify.annotations.NullMarked;
