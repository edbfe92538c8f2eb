/**
 * The launcher's side of a job: recruiting hosts, sending the shares, detecting failure and
 * termination. Not API.
 */
@NullMarked
package adopting.jade.launcher.job;

import org.jspecify.annotations.NullMarked;
