/** Mini-bucket bound tables, built by the nodes in one pass up the pseudo-tree. */
@NullMarked
package adopting.engine.bucket;

import org.jspecify.annotations.NullMarked;
