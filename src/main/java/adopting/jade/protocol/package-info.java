/** What the launcher, hosts and solvers of one job say to each other. Not API. */
@NullMarked
package adopting.jade.protocol;

import org.jspecify.annotations.NullMarked;
