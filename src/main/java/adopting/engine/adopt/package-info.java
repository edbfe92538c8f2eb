/** One variable's asynchronous search: Algorithms 1 to 3 of the paper, in every variant. */
@NullMarked
package adopting.engine.adopt;

import org.jspecify.annotations.NullMarked;
