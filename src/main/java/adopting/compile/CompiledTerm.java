package adopting.compile;

import adopting.model.Constraint;
import adopting.model.Variable;
import java.util.List;

/**
 * A term of a constraint, over distinct variables. Most constraints are one term.
 *
 * @param rule the costs as the problem has them; a table if it is a narrow lambda
 */
record CompiledTerm(List<Variable<?>> scope, Constraint.Rule rule, NormalisedCosts costs) {}
