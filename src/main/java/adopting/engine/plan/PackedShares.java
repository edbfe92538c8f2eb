package adopting.engine.plan;

import adopting.engine.core.cost.CommonFunction;
import adopting.engine.core.cost.CostFunction;
import adopting.engine.core.cost.Factor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * One agent's shares as they travel. Real problems repeat a few tables thousands of times, so each
 * function that recurs is sent once, and is one object again on arrival.
 */
public record PackedShares(List<CostFunction> common, List<Share> shares) {
  public static PackedShares of(List<Share> shares) {
    Set<CostFunction> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    IdentityHashMap<CostFunction, CostFunction> references = new IdentityHashMap<>();
    List<CostFunction> common = new ArrayList<>();
    for (Share share : shares) {
      for (Factor factor : share.factors()) {
        CostFunction function = factor.function();
        if (!seen.add(function) && !references.containsKey(function)) {
          references.put(function, new CommonFunction(common.size()));
          common.add(function);
        }
      }
    }
    return new PackedShares(
        common, replace(shares, function -> references.getOrDefault(function, function)));
  }

  public List<Share> unpack() {
    return replace(
        shares,
        function ->
            function instanceof CommonFunction reference
                ? common.get(reference.index())
                : function);
  }

  private static List<Share> replace(
      List<Share> shares, Function<CostFunction, CostFunction> replacement) {
    List<Share> replaced = new ArrayList<>();
    for (Share share : shares) {
      List<Factor> factors = new ArrayList<>();
      for (Factor factor : share.factors()) {
        factors.add(
            new Factor(
                factor.id(), factor.scope(), factor.owner(), replacement.apply(factor.function())));
      }
      replaced.add(share.withFactors(factors));
    }
    return replaced;
  }
}
