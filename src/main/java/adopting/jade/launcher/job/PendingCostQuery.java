package adopting.jade.launcher.job;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.Factor;
import adopting.engine.plan.Plan;
import adopting.jade.transport.protocol.Payload;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A query for the cost of one assignment, which sums the replies of the constraints' solvers. */
final class PendingCostQuery {
  private final int queryId;
  private final int[] values;
  private final BitSet awaited = new BitSet();
  private long total;

  PendingCostQuery(int queryId, int[] values) {
    this.queryId = queryId;
    this.values = values;
  }

  /** Forgets the replies so far, before the query goes to the solvers of a new epoch. */
  void reset() {
    awaited.clear();
    total = 0;
  }

  /** The query for one solver. It holds only the values that the solver's constraints read. */
  Payload.CostQuery queryFor(int solver, Plan plan, List<Integer> nodes) {
    BitSet scopes = new BitSet();
    for (int node : nodes) {
      for (Factor factor : plan.shares().get(node).factors()) {
        for (int member : factor.scope()) {
          scopes.set(member);
        }
      }
    }
    int[] members = scopes.stream().toArray();
    int[] chosen = new int[members.length];
    Arrays.setAll(chosen, i -> values[members[i]]);
    awaited.set(solver);
    return new Payload.CostQuery(queryId, members, chosen);
  }

  /** Adds an answer, and returns true if it was the last. */
  boolean add(int solver, Payload.CostReply answer) {
    if (answer.queryId() != queryId || !awaited.get(solver)) {
      return false;
    }
    awaited.clear(solver);
    total = Costs.add(total, answer.cost());
    return awaited.isEmpty();
  }

  JobEvent.Evaluated result() {
    return new JobEvent.Evaluated(queryId, total);
  }
}
