/** The behaviours of an agent that offers its container to launchers. Not API. */
@NullMarked
package adopting.jade.host;

import org.jspecify.annotations.NullMarked;
