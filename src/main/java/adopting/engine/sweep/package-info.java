/**
 * What the phases that work on all of an agent's variables at once share: its problem, and turns.
 */
@NullMarked
package adopting.engine.sweep;

import org.jspecify.annotations.NullMarked;
