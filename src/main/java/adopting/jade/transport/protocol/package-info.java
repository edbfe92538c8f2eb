/**
 * What the launcher, hosts, solvers and participants say to each other, to the DF and to the AMS.
 * Not API.
 */
@NullMarked
package adopting.jade.transport.protocol;

import org.jspecify.annotations.NullMarked;
