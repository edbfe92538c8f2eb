/** Problems as users state them: variables, constraints and exact costs. */
@NullMarked
package adopting.model;

import org.jspecify.annotations.NullMarked;
