/** The launcher's side of a problem with participants. Not API. */
@NullMarked
package adopting.jade.launcher.enrolment;

import org.jspecify.annotations.NullMarked;
