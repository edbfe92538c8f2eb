/**
 * What clients and the launcher say to each other: a JADE ontology, and a record for each action,
 * predicate and concept. A client may use these with its content manager, or send SL text alone.
 */
@NullMarked
package adopting.jade.ontology;

import org.jspecify.annotations.NullMarked;
