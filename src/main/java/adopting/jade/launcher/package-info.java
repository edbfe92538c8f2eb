/** The launcher's arguments, and the problem that they may ask it to solve at start-up. Not API. */
@NullMarked
package adopting.jade.launcher;

import org.jspecify.annotations.NullMarked;
