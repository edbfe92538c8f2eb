/** What a launcher does by its own arguments: solve a file, write the result, exit. Not API. */
@NullMarked
package adopting.jade.launcher;

import org.jspecify.annotations.NullMarked;
