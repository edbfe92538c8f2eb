package adopting.compile;

import adopting.model.Variable;
import java.util.List;

/** A term of a constraint, over distinct variables. Most constraints are one term. */
record Part(List<Variable<?>> scope, Shifted costs) {}
