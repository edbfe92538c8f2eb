/** The launcher's side of a job: recruit, deal out, watch, collect, recover. Not API. */
@NullMarked
package adopting.jade.session;

import org.jspecify.annotations.NullMarked;
