/** The two formats made of bare numbers: WCSP and ADOPT text. Not API. */
@NullMarked
package adopting.format.plain;

import org.jspecify.annotations.NullMarked;
