package adopting.jade.worker;

import adopting.engine.core.cost.CostFunction;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.LambdaCost;
import adopting.engine.core.cost.Withheld;
import adopting.engine.plan.Share;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Holds users' lambdas, which no message can carry, for solvers in the launcher's own JVM. A solver
 * gets only those that its shares name.
 */
public final class LambdaRegistry {
  private record Key(int node, int factor) {}

  private final Map<String, Map<Key, CostFunction>> jobs = new ConcurrentHashMap<>();

  /** Stores the shares' lambdas in place of the job's last, and returns the shares without them. */
  public List<Share> register(String conversation, List<Share> shares) {
    Map<Key, CostFunction> kept = new ConcurrentHashMap<>();
    PrivateCostProvider withholding = (share, factor) -> withhold(factor, share.node(), kept);
    List<Share> plain = shares.stream().map(withholding::apply).toList();
    jobs.put(conversation, kept);
    return plain;
  }

  public void clear(String conversation) {
    jobs.remove(conversation);
  }

  PrivateCostProvider privateCosts(String conversation) {
    return (share, factor) ->
        jobs.getOrDefault(conversation, Map.of())
            .getOrDefault(new Key(share.node(), factor.id()), factor.function());
  }

  private static CostFunction withhold(Factor factor, int node, Map<Key, CostFunction> kept) {
    if (factor.function() instanceof LambdaCost code) {
      kept.put(new Key(node, factor.id()), code);
      return new Withheld(code.ceiling());
    }
    return factor.function();
  }
}
