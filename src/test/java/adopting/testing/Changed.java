package adopting.testing;

import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A problem with one constraint added, removed or altered. */
public record Changed(Instance instance, int[] previousIds) {
  public static Changed from(Instance old, Random random, double forbidden) {
    List<Factor> factors = new ArrayList<>(old.factors());
    int[] scope = Instances.scope(random, old.sizes().length);
    int kind = factors.isEmpty() ? 0 : random.nextInt(3);
    if (kind > 0) {
      scope = factors.remove(random.nextInt(factors.size())).scope();
    }
    if (kind < 2) {
      factors.add(
          random.nextInt(factors.size() + 1),
          Instances.factor(random, -1, scope, Instance.NOBODY, old.sizes(), 100, forbidden));
    }
    int[] previousIds = factors.stream().mapToInt(Factor::id).toArray();
    for (int id = 0; id < factors.size(); id++) {
      Factor factor = factors.get(id);
      factors.set(id, new Factor(id, factor.scope(), factor.owner(), factor.function()));
    }
    return new Changed(new Instance(old.sizes(), old.owners(), factors, old.limit()), previousIds);
  }
}
