/** XCSP 2.1, with FRODO's additions. Not API. */
@NullMarked
package adopting.format.xcsp;

import org.jspecify.annotations.NullMarked;
