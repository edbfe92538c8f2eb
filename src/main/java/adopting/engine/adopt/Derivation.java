package adopting.engine.adopt;

import adopting.engine.core.SortedInts;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.nogood.Context;
import adopting.engine.core.nogood.NodeSet;
import java.util.Arrays;

/** A reusable workspace for sum-inference and min-resolution. */
final class Derivation extends Estimate {
  private final int node;
  private CostAssessment[] parts = new CostAssessment[4];
  private int count;

  Derivation(int node) {
    this.node = node;
  }

  void clear() {
    cost = 0;
    referenceBits = 0;
    variableBits = 0;
    target = Context.ABSENT;
    count = 0;
  }

  /** Lines 3.20 to 3.23: the sum where the references allow it, otherwise the stronger. */
  void sum(Estimate other) {
    if (sharesReferenceWith(other)) {
      keepStronger(other);
    } else {
      sumDisjoint(other);
    }
  }

  /**
   * Proposition 2, for a bound on other constraints. One that is infinite stands alone, so that
   * hard constraints give the nogoods of asynchronous backtracking.
   */
  void sumDisjoint(Estimate other) {
    if (cost == Costs.INFINITE || other.cost == Costs.INFINITE) {
      keepStronger(other);
    } else if (other.cost > 0) {
      cost = Costs.add(cost, other.cost);
      include(other);
    }
  }

  /**
   * Drops the terms of a sum that are not needed to prove {@code needed}, those on the lowest
   * priorities first. What is left fits more views, and sums with more nogoods.
   */
  void trimTo(long needed) {
    int terms = count;
    for (int spare = spareTerm(needed); spare >= 0; spare = spareTerm(needed)) {
      cost -= parts[spare].cost;
      parts[spare] = parts[--count];
    }
    if (count < terms) {
      int kept = count;
      clear();
      for (int i = 0; i < kept; i++) {
        sumDisjoint(parts[i]);
      }
    }
  }

  private int spareTerm(long needed) {
    int spare = -1;
    for (int i = 0; i < count; i++) {
      if (cost - parts[i].cost >= needed
          && (spare < 0 || NodeMask.endsLater(parts[i].variableBits, parts[spare].variableBits))) {
        spare = i;
      }
    }
    return spare;
  }

  /** Starts a min-resolution, which then takes one bound for each value. */
  void startResolving() {
    clear();
    cost = Costs.INFINITE;
  }

  /** One step of Proposition 3. */
  void resolve(Estimate ofValue) {
    cost = Math.min(cost, ofValue.cost);
    include(ofValue);
  }

  /** What line 2.20 stores: {@code stored} itself unless {@code incoming} adds something. */
  CostAssessment combine(CostAssessment stored, CostAssessment incoming) {
    clear();
    sum(stored);
    sum(incoming);
    if (count > 1) {
      return new CostAssessment(node, references(), cost, variables());
    }
    return count == 0 ? CostAssessment.NONE : parts[0];
  }

  NodeSet references() {
    NodeSet references = NodeMask.references(node, referenceBits);
    for (int i = 0; i < count && referenceBits < 0; i++) {
      references = references.union(parts[i].references);
    }
    return references;
  }

  int[] variables() {
    int[] variables = NodeMask.variables(node, variableBits);
    for (int i = 0; i < count && variableBits < 0; i++) {
      variables = SortedInts.union(variables, parts[i].variables);
    }
    return variables;
  }

  private void keepStronger(Estimate other) {
    if (other.beats(this)) {
      clear();
      cost = other.cost;
      include(other);
    }
  }

  private void include(Estimate other) {
    referenceBits |= other.referenceBits;
    variableBits |= other.variableBits;
    target = Math.max(target, other.target);
    int added = other.partCount();
    if (count + added > parts.length) {
      parts = Arrays.copyOf(parts, 2 * (count + added));
    }
    for (int i = 0; i < added; i++) {
      parts[count++] = other.part(i);
    }
  }

  @Override
  int partCount() {
    return count;
  }

  @Override
  CostAssessment part(int index) {
    return parts[index];
  }
}
