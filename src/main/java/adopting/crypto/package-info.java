/** Keys and masks from the JDK's cryptography, which the engine is given. */
@NullMarked
package adopting.crypto;

import org.jspecify.annotations.NullMarked;
