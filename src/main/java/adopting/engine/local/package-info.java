/** Local search: simulated annealing with constraint weights, and large neighbourhoods. */
@NullMarked
package adopting.engine.local;

import org.jspecify.annotations.NullMarked;
