package adopting.simulation;

import adopting.crypto.JdkKeys;
import adopting.engine.core.Node;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.message.Envelope;
import adopting.engine.plan.Placement;
import adopting.engine.plan.Plan;
import adopting.engine.plan.Share;
import adopting.engine.schedule.NodeFactory;
import adopting.run.AgentRuntime;
import adopting.run.RunStatistics;
import adopting.run.SearchListener;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs every node on the caller's thread. The same seed gives the same run, to the message. */
public final class SimulatedRuntime implements AgentRuntime {
  private final Supplier<Network> networks;
  private final Consumer<Envelope> observer;
  private Function<Plan, int[]> grouping = SimulatedRuntime::automaticGroups;
  private List<Share> shares = List.of();
  private List<Node> nodes = List.of();
  private @Nullable Simulation simulation;

  public SimulatedRuntime(Latency latency, long seed) {
    this(latency, seed, envelope -> {});
  }

  /** A runtime that shows every message to {@code observer} as it is sent. */
  public SimulatedRuntime(Latency latency, long seed, Consumer<Envelope> observer) {
    this(() -> new DelayingNetwork(latency, seed), observer);
  }

  /** A runtime that takes a new network for each search, as a scripted delivery order needs. */
  public SimulatedRuntime(Supplier<Network> networks, Consumer<Envelope> observer) {
    this.networks = networks;
    this.observer = observer;
  }

  /** Makes agents of the nodes by another rule, which gives equal numbers to the nodes of one. */
  public SimulatedRuntime groupedBy(Function<Plan, int[]> rule) {
    grouping = rule;
    return this;
  }

  /**
   * Only sweeps and masks notice which nodes share an agent. They get the agents of one JADE
   * container.
   */
  private static int[] automaticGroups(Plan plan) {
    return plan.sweeps().isEmpty() && !plan.isMasked()
        ? new int[plan.size()]
        : Placement.of(plan, Placement.Rule.automatic(plan, 1), Set.of(), 1).agentOf();
  }

  @Override
  public Ending search(Plan plan, boolean revision, SearchListener listener) {
    int[] groupOf = Placement.parties(plan, grouping.apply(plan));
    Map<Integer, List<Share>> groups =
        plan.shares().stream().collect(Collectors.groupingBy(share -> groupOf[share.node()]));
    Node[] next = new Node[plan.size()];
    for (List<Share> group : groups.values()) {
      NodeFactory factory = new NodeFactory(group, node -> groupOf[node], JdkKeys::new);
      for (Share share : group) {
        next[share.node()] = factory.create(share, revision ? nodes.get(share.node()) : null);
      }
    }
    shares = plan.shares();
    nodes = List.of(next);
    simulation = new Simulation(plan, nodes, networks.get(), observer, listener);
    return simulation.run();
  }

  @Override
  public Optional<int[]> values() {
    return Optional.of(nodes.stream().mapToInt(Node::value).toArray());
  }

  @Override
  public OptionalLong cost(int[] nodeValues) {
    long total = 0;
    for (Share share : shares) {
      try {
        for (Factor factor : share.factors()) {
          total = Costs.add(total, factor.cost(nodeValues));
        }
      } catch (RuntimeException e) {
        throw Simulation.failure(share.node(), e);
      }
    }
    return OptionalLong.of(total);
  }

  @Override
  public RunStatistics traffic() {
    return simulation == null
        ? new RunStatistics(List.of(), List.of(), 0, 0, OptionalLong.of(0))
        : simulation.traffic();
  }

  @Override
  public void close() {
    shares = List.of();
    nodes = List.of();
    simulation = null;
  }
}
