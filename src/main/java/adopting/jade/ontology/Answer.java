package adopting.jade.ontology;

import jade.content.Predicate;

/** A predicate with which the launcher replies. */
public sealed interface Answer extends Content, Predicate
    permits Accepted, Solved, Progressed, Ended, Declined {}
