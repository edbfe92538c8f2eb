/** The messages among our agents, and their requests to the DF and the AMS. Not API. */
@NullMarked
package adopting.jade.transport.protocol;

import org.jspecify.annotations.NullMarked;
