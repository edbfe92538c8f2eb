/** Decides which phase of {@code tuned} runs next, and runs it. */
@NullMarked
package adopting.engine.schedule;

import org.jspecify.annotations.NullMarked;
