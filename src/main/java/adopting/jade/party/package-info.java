/** Users' own agents as the parties to one problem: their side and the launcher's. Not API. */
@NullMarked
package adopting.jade.party;

import org.jspecify.annotations.NullMarked;
