/** A user's agent as one party to a problem. Not API. */
@NullMarked
package adopting.jade.worker.participant;

import org.jspecify.annotations.NullMarked;
