/** Hosts, and the solvers that run search nodes. Not API. */
@NullMarked
package adopting.jade.worker;

import org.jspecify.annotations.NullMarked;
