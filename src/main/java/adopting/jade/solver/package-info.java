/** The behaviours of an agent that runs search nodes. Not API. */
@NullMarked
package adopting.jade.solver;

import org.jspecify.annotations.NullMarked;
