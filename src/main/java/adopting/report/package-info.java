/** The HTML report. The page itself is in the resources of this package. Not API. */
@NullMarked
package adopting.report;

import org.jspecify.annotations.NullMarked;
