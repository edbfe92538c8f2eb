/** Mini-bucket bound tables, built by the nodes in one pass up the pseudo-tree. */
@NullMarked
package adopting.engine.bounds;

import org.jspecify.annotations.NullMarked;
