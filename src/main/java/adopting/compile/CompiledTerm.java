package adopting.compile;

import adopting.model.Variable;
import java.util.List;

/** A term of a constraint, over distinct variables. Most constraints are one term. */
record CompiledTerm(List<Variable<?>> scope, NormalisedCosts costs) {}
