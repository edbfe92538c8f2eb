/** How domains and constraints are stored. Not API. */
@NullMarked
package adopting.model.internal;

import org.jspecify.annotations.NullMarked;
