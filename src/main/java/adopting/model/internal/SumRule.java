package adopting.model.internal;

import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Variable;
import java.util.Arrays;
import java.util.List;

/** A rule that adds up terms, each over a few columns of the scope. */
public record SumRule(List<Term> terms) implements Constraint.Rule {
  /** A rule that is plain data, over some columns. */
  public record Term(int[] columns, Constraint.Rule rule) {
    public List<Variable<?>> scopeWithin(List<Variable<?>> whole) {
      return Arrays.stream(columns).<Variable<?>>mapToObj(whole::get).toList();
    }
  }

  @Override
  public Cost cost(int[] positions) {
    Cost total = Cost.ZERO;
    for (Term term : terms) {
      total = total.plus(term.rule().cost(Tuples.pick(positions, term.columns())));
    }
    return total;
  }
}
