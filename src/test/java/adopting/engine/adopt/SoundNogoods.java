package adopting.engine.adopt;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.message.Envelope;
import adopting.engine.core.message.Nogood;
import adopting.engine.core.message.Ok;
import adopting.engine.core.nogood.Context;
import adopting.engine.core.nogood.NodeSet;
import adopting.engine.core.nogood.ValuedNogood;
import adopting.engine.plan.Plan;
import adopting.engine.plan.Share;
import adopting.testing.Instances;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Checks by enumeration that each nogood, as it is sent, is a true lower bound. */
final class SoundNogoods implements Consumer<Envelope> {
  private final Plan plan;
  private final Set<ValuedNogood> verified = new HashSet<>();

  SoundNogoods(Plan plan) {
    this.plan = plan;
  }

  /** The nogood or threshold in a message. A global one is given the subtree that it stands for. */
  static Optional<ValuedNogood> carriedBy(Envelope envelope, Plan plan) {
    Optional<ValuedNogood> carried = Optional.empty();
    if (envelope.message() instanceof Nogood nogood) {
      carried = Optional.of(nogood.claim().nogood());
    } else if (envelope.message() instanceof Ok ok) {
      carried = ok.threshold().map(threshold -> threshold.nogood());
    }
    Share lower = plan.shares().get(Math.max(envelope.from(), envelope.to()));
    if (lower.settings().variant().hasReferences()) {
      return carried;
    }
    NodeSet subtree = lower.branch().subtree(lower.node());
    return carried.map(nogood -> new ValuedNogood(subtree, nogood.cost(), nogood.context()));
  }

  @Override
  public void accept(Envelope envelope) {
    carriedBy(envelope, plan).filter(verified::add).ifPresent(this::verify);
  }

  private void verify(ValuedNogood nogood) {
    Context context = nogood.context();
    int[] free =
        plan.shares().stream()
            .mapToInt(share -> context.valueOf(share.node()) == Context.ABSENT ? share.size() : 1)
            .toArray();
    int[] culprits = nogood.references().toArray();
    long[] least = {Costs.INFINITE};
    Instances.forEachTuple(
        free,
        tuple -> {
          int[] values = tuple.clone();
          for (int i = 0; i < context.size(); i++) {
            values[context.variables()[i]] = context.values()[i];
          }
          least[0] = Math.min(least[0], cost(culprits, values));
        });
    assertThat(least[0])
        .as("the least cost under %s", nogood)
        .isGreaterThanOrEqualTo(nogood.cost());
  }

  private long cost(int[] nodes, int[] values) {
    long total = 0;
    for (int node : nodes) {
      for (Factor factor : plan.shares().get(node).factors()) {
        total = Costs.add(total, factor.cost(values));
      }
    }
    return total;
  }
}
