package adopting.jade.worker;

import adopting.engine.core.cost.CostFunction;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.LambdaCost;
import adopting.engine.core.cost.Withheld;
import adopting.engine.plan.Share;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Holds users' code, which no message can carry, for solvers in the launcher's own JVM. A solver
 * gets from it only the constraints that its shares name.
 */
public final class LambdaRegistry {
  private record Key(int node, int factor) {}

  private final Map<String, Map<Key, CostFunction>> jobs = new ConcurrentHashMap<>();

  /** Keeps the code in {@code shares}, in place of the job's last, and returns them without it. */
  public List<Share> deposit(String conversation, List<Share> shares) {
    Map<Key, CostFunction> kept = new ConcurrentHashMap<>();
    List<Share> plain = new ArrayList<>();
    for (Share share : shares) {
      plain.add(replace(share, factor -> withhold(factor, share.node(), kept)));
    }
    jobs.put(conversation, kept);
    return plain;
  }

  public void clear(String conversation) {
    jobs.remove(conversation);
  }

  PrivateCostProvider privateCosts(String conversation) {
    return share -> {
      Map<Key, CostFunction> kept = jobs.getOrDefault(conversation, Map.of());
      return kept.isEmpty()
          ? share
          : replace(share, f -> kept.getOrDefault(new Key(share.node(), f.id()), f.function()));
    };
  }

  private static CostFunction withhold(Factor factor, int node, Map<Key, CostFunction> kept) {
    if (factor.function() instanceof LambdaCost code) {
      kept.put(new Key(node, factor.id()), code);
      return new Withheld();
    }
    return factor.function();
  }

  private static Share replace(Share share, Function<Factor, CostFunction> replacement) {
    List<Factor> factors = new ArrayList<>();
    for (Factor factor : share.factors()) {
      factors.add(
          new Factor(factor.id(), factor.scope(), factor.owner(), replacement.apply(factor)));
    }
    return share.withFactors(factors);
  }
}
