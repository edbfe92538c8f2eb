package adopting.engine.plan;

import adopting.engine.core.SortedInts;
import adopting.engine.core.cost.Instance;
import adopting.engine.core.nogood.NodeSet;
import adopting.engine.plan.Tuning.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Orders a problem and cuts it into shares. It works from scopes and the ranges of costs, and never
 * searches.
 */
public final class Planner {
  private final Instance instance;
  private final Settings settings;
  private final Partition partition;
  private final PseudoTree tree;
  private final List<Branch> branches;
  private final MemoryBudget budget;

  private Planner(
      Instance instance, Settings settings, Partition partition, int[][] earlier, long heap) {
    this.instance = instance;
    this.settings = settings;
    this.partition = partition;
    tree = PseudoTree.of(earlier);
    branches = tree.branches(partition.sizes());
    budget = new MemoryBudget(heap, settings.tuning());
  }

  public static Plan plan(Instance instance, Settings settings) {
    return plan(instance, settings, Runtime.getRuntime().maxMemory());
  }

  /** Plans for agents that have {@code heap} bytes between them. */
  static Plan plan(Instance instance, Settings settings, long heap) {
    Partition partition = Partition.of(instance, Orders.of(instance, settings));
    if (settings.variant().isTuned()) {
      double mostMembers =
          settings.usesTables()
              ? settings.tuning().get(Parameter.TREE_MOST_MEMBERS)
              : Double.POSITIVE_INFINITY;
      Optional<PseudoTree> tree = PseudoTree.within(partition.earlierNeighbours(), mostMembers);
      if (tree.isEmpty()) {
        return SweepPlanner.withoutTree(instance, settings, false);
      }
      partition = Partition.of(instance, partition.variablesAt(tree.get().preorder()));
    }
    int[][] earlier = partition.earlierNeighbours();
    if (settings.variant().tree() == Variant.Tree.CHAIN) {
      for (int node = 1; node < earlier.length; node++) {
        earlier[node] = SortedInts.union(earlier[node], new int[] {node - 1});
      }
    }
    return new Planner(instance, settings, partition, earlier, heap).initial();
  }

  /** A plan of exact tables and nothing else, if they fit in the limits and the heap. */
  static Optional<Plan> exactTables(Instance instance, Settings given) {
    Settings settings =
        given
            .with(Parameter.SLOW_TABLES, Double.POSITIVE_INFINITY)
            .with(Parameter.TABLE_INEXACT_NODES, 0);
    Tuning tuning = settings.tuning();
    Partition ordered = Partition.of(instance, Orders.of(instance, settings));
    return PseudoTree.within(ordered.earlierNeighbours(), tuning.get(Parameter.TREE_MOST_MEMBERS))
        .filter(
            tree -> tree.exactEntries(ordered.sizes()) <= tuning.get(Parameter.TABLE_EXACT_WORK))
        .map(tree -> Partition.of(instance, ordered.variablesAt(tree.preorder())))
        .map(
            nodes ->
                new Planner(
                    instance,
                    settings,
                    nodes,
                    nodes.earlierNeighbours(),
                    Runtime.getRuntime().maxMemory()))
        .flatMap(Planner::ifExact);
  }

  private Optional<Plan> ifExact() {
    TableLayout layout = budget.tables(partition, tree, settings.tableLimit());
    CostScale scale = CostScale.of(instance.factors(), settings.tuning());
    return layout.isExact()
        ? Optional.of(
            withTables(NodeSet.EMPTY, TableState.afresh(layout, scale), scale, List.of(layout)))
        : Optional.empty();
  }

  /**
   * Plans a changed problem on the nodes of an earlier plan, so that they keep what they learned.
   * The variables and the settings must be the same.
   *
   * @param previousIds for each factor id, its id in the earlier problem, or -1 if it is new or
   *     altered
   * @return empty if the problem needs other nodes
   */
  public static Optional<Plan> revise(
      Plan previous, Instance instance, int[] previousIds, Settings settings) {
    Optional<Partition> partition =
        Partition.onto(instance, previous.variableOf(), previous.ownerOf());
    if (partition.isEmpty() || previous.sweeps().filter(SweepPlan.Overview::alone).isPresent()) {
      return Optional.empty();
    }
    // With the old links kept, subtrees only ever grow, and what was learned about them stays true.
    int[][] earlier = partition.get().earlierNeighbours();
    for (int node = 0; node < earlier.length; node++) {
      earlier[node] =
          SortedInts.union(earlier[node], previous.shares().get(node).branch().separator());
    }
    Planner planner =
        new Planner(instance, settings, partition.get(), earlier, Runtime.getRuntime().maxMemory());
    return Optional.of(
        planner.revised(previous, Change.between(previous, partition.get(), previousIds)));
  }

  private Plan initial() {
    if (!settings.usesTables()) {
      return assemble(NodeSet.EMPTY, Optional.empty(), List.of(), 0);
    }
    CostScale scale = CostScale.of(instance.factors(), settings.tuning());
    List<TableLayout> levels = budget.levels(partition, tree, settings.tableLimit());
    return withTables(NodeSet.EMPTY, TableState.afresh(levels.get(0), scale), scale, levels);
  }

  private Plan revised(Plan previous, Change change) {
    if (previous.tables().isEmpty()) {
      return assemble(change.touched(), Optional.empty(), List.of(), 0);
    }
    NodeSet reshaped = NodeSet.EMPTY;
    for (Share old : previous.shares()) {
      Branch branch = branches.get(old.node());
      if (!branch.subtree(old.node()).equals(old.branch().subtree(old.node()))
          || branch.isRoot() != old.branch().isRoot()) {
        reshaped = reshaped.union(NodeSet.of(old.node()));
      }
    }
    CostScale scale = CostScale.of(instance.factors(), settings.tuning());
    TableRevision revision =
        new TableRevision(previous.tables().get(), partition, tree, settings.tuning());
    TableState tables = revision.apply(change, reshaped, scale, budget);
    int limit = previous.shares().get(0).settings().tableLimit();
    List<TableLayout> levels =
        limit > tables.layout().limit() ? budget.levels(partition, tree, limit) : List.of();
    return withTables(change.touched(), tables, scale, levels);
  }

  private Plan withTables(
      NodeSet touched, TableState tables, CostScale scale, List<TableLayout> levels) {
    long first = tables.layout().limit();
    List<TableLayout> larger = levels.stream().filter(level -> level.limit() > first).toList();
    List<BucketPlan> bucketPlans =
        tables.bucketPlans(partition, tree, scale, instance.limit(), larger);
    long limit = larger.isEmpty() ? first : larger.get(larger.size() - 1).limit();
    return assemble(touched, Optional.of(tables), bucketPlans, (int) limit);
  }

  private Plan assemble(
      NodeSet touched, Optional<TableState> tables, List<BucketPlan> bucketPlans, int tableLimit) {
    Settings resolved = resolved(tableLimit);
    int[][] links = partition.links();
    List<Share> shares = new ArrayList<>();
    for (int node = 0; node < partition.size(); node++) {
      shares.add(
          new Share(
              node,
              partition.sizes()[node],
              partition.factors().get(node),
              links[node],
              branches.get(node),
              resolved,
              bucketPlans.isEmpty() ? Optional.empty() : Optional.of(bucketPlans.get(node)),
              touched,
              Resumption.NONE));
    }
    return new Plan(shares, partition.variableOf(), partition.ownerOf(), tables);
  }

  private Settings resolved(int tableLimit) {
    if (!settings.variant().isTuned()) {
      return settings.withLimits(0, 0);
    }
    boolean automatic = settings.nogoodLimit() == Settings.AUTOMATIC;
    return settings.withLimits(
        tableLimit, automatic ? budget.nogoodLimit(tree) : settings.nogoodLimit());
  }
}
