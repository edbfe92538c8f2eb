/** One solve from problem to solution, whichever runtime carries it. Not API. */
@NullMarked
package adopting.run;

import org.jspecify.annotations.NullMarked;
