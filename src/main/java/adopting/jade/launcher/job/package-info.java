/** One job at the launcher: hosts, shares, and failure and termination detection. Not API. */
@NullMarked
package adopting.jade.launcher.job;

import org.jspecify.annotations.NullMarked;
