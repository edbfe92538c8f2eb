/** Seeded random problems. Not API. */
@NullMarked
package adopting.generate;

import org.jspecify.annotations.NullMarked;
