/** Reads and writes problem files: XCSP 2.1, pyDCOP YAML, WCSP and ADOPT text. */
@NullMarked
package adopting.format;

import org.jspecify.annotations.NullMarked;
