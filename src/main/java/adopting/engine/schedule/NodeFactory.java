package adopting.engine.schedule;

import adopting.engine.adopt.AdoptNode;
import adopting.engine.core.Node;
import adopting.engine.core.Phase;
import adopting.engine.mask.AgentKeys;
import adopting.engine.plan.Share;
import adopting.engine.plan.SweepPlan;
import adopting.engine.plan.TableMasking;
import adopting.engine.plan.Tuning;
import adopting.engine.sweep.AgentShares;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the nodes of one agent. */
public final class NodeFactory {
  private final List<Share> shares;
  private final IntUnaryOperator groupOf;
  private final ProofMeter meter;
  private final ProofGate gate;
  private final int firstNode;
  private final Supplier<AgentKeys> keys;
  private @Nullable MaskedTables maskedTables;

  /**
   * A factory for these shares.
   *
   * @param groupOf gives equal numbers to the nodes of one agent
   * @param keys makes new keys, if the shares are masked
   */
  public NodeFactory(List<Share> shares, IntUnaryOperator groupOf, Supplier<AgentKeys> keys) {
    this.shares = shares;
    this.keys = keys;
    this.groupOf = groupOf;

    firstNode = shares.stream().mapToInt(Share::node).min().orElse(0);
    Tuning tuning = shares.isEmpty() ? Tuning.DEFAULT : shares.get(0).settings().tuning();
    gate =
        new ProofGate(
            !shares.isEmpty()
                && shares.get(0).sweeps().filter(plan -> plan.overview().first()).isPresent());
    meter =
        new ProofMeter(node -> groupOf.applyAsInt(node) == groupOf.applyAsInt(firstNode), tuning);
  }

  /** The node for a share. With a predecessor, it keeps what that one knew and still holds. */
  public Node create(Share share, @Nullable Node predecessor) {
    if (share.bucketPlan().isEmpty()) {
      AdoptNode node = new AdoptNode(share);
      if (predecessor instanceof AdoptNode before) {
        node.inherit(before, share.touched());
      }
      return node;
    }
    Optional<TableMasking> masking = share.bucketPlan().get().masking();
    if (masking.isPresent()) {
      return maskedTables(masking.get()).create(share, masking.get());
    }
    TunedNode node = tuned(share);
    if (predecessor instanceof TunedNode before) {
      node.inherit(before);
    }
    return node;
  }

  private TunedNode tuned(Share share) {
    return new TunedNode(share, share.bucketPlan().orElseThrow(), meter, gate, agentPhases(share));
  }

  private MaskedTables maskedTables(TableMasking masking) {
    if (maskedTables == null) {
      maskedTables =
          new MaskedTables(
              new AgentShares(shares, masking.nodes(), groupOf), keys.get(), this::tuned);
    }
    return maskedTables;
  }

  private List<Phase> agentPhases(Share share) {
    if (share.node() != firstNode || share.sweeps().isEmpty()) {
      return List.of();
    }
    SweepPlan.Overview overview = share.sweeps().get().overview();
    AgentShares agent = new AgentShares(shares, overview.nodes(), groupOf);
    SweepRunner runner = new SweepRunner(agent, overview, share.settings(), gate, keys);
    return firstNode == 0
        ? List.of(new Coordinator(agent.agents(), overview, share), runner)
        : List.of(runner);
  }
}
