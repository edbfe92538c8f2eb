/** The agents and the behaviour that put the solver on a JADE platform. */
@NullMarked
package adopting.jade;

import org.jspecify.annotations.NullMarked;
