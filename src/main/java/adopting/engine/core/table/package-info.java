/** Packed cost tables, and the one operation on them: add, then minimise. */
@NullMarked
package adopting.engine.core.table;

import org.jspecify.annotations.NullMarked;
