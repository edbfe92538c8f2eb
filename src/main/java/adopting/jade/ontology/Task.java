package adopting.jade.ontology;

import jade.content.AgentAction;

/** An action that the launcher can be asked to do. */
public sealed interface Task extends Content, AgentAction permits Solve, Follow, Enrol {}
