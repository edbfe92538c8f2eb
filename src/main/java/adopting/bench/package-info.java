/**
 * Experiments: files by algorithms by seeds, kept in a CSV file, summed up and plotted. Not API.
 */
@NullMarked
package adopting.bench;

import org.jspecify.annotations.NullMarked;
