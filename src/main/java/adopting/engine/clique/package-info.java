/** Finds cliques of values that exclude each other, which tighten the bound of cost shifting. */
@NullMarked
package adopting.engine.clique;

import org.jspecify.annotations.NullMarked;
