package adopting.jade.ontology;

import jade.content.ContentElement;

/** The content of a message in the {@link AdoptingOntology}. Later releases may add cases. */
public sealed interface Content extends ContentElement permits Task, Answer {}
