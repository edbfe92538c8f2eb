package adopting.engine.plan;

import adopting.engine.core.SortedInts;
import adopting.engine.core.cost.Instance;
import adopting.engine.core.nogood.NodeSet;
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
  private final MemoryBudget budgets;

  private Planner(
      Instance instance, Settings settings, Partition partition, int[][] earlier, long heap) {
    this.instance = instance;
    this.settings = settings;
    this.partition = partition;
    tree = PseudoTree.of(earlier);
    branches = tree.branches(partition.sizes());
    budgets = new MemoryBudget(heap);
  }

  public static Plan plan(Instance instance, Settings settings) {
    return plan(instance, settings, Runtime.getRuntime().maxMemory());
  }

  /** Plans for agents that have {@code heap} bytes between them. */
  static Plan plan(Instance instance, Settings settings, long heap) {
    Partition partition = Partition.of(instance, Orders.of(instance, settings));
    if (settings.variant() == Variant.TUNED) {
      int[] preorder = PseudoTree.of(partition.earlierNeighbours()).preorder();
      partition = Partition.of(instance, partition.variablesAt(preorder));
    }
    int[][] earlier = partition.earlierNeighbours();
    if (settings.variant().tree() == Variant.Tree.CHAIN) {
      for (int node = 1; node < earlier.length; node++) {
        earlier[node] = SortedInts.union(earlier[node], new int[] {node - 1});
      }
    }
    return new Planner(instance, settings, partition, earlier, heap).afresh();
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
    Optional<Partition> dealt = Partition.onto(instance, previous.variableOf(), previous.ownerOf());
    if (dealt.isEmpty()) {
      return Optional.empty();
    }
    // With the old links kept, subtrees only ever grow, and what was learned about them stays true.
    int[][] earlier = dealt.get().earlierNeighbours();
    for (int node = 0; node < earlier.length; node++) {
      earlier[node] =
          SortedInts.union(earlier[node], previous.shares().get(node).branch().separator());
    }
    Planner planner =
        new Planner(instance, settings, dealt.get(), earlier, Runtime.getRuntime().maxMemory());
    return Optional.of(planner.after(previous, Change.between(previous, dealt.get(), previousIds)));
  }

  private Plan afresh() {
    if (!settings.usesTables()) {
      return assemble(NodeSet.EMPTY, Optional.empty(), List.of());
    }
    CostScale scale = CostScale.of(instance.factors());
    TableLayout layout = budgets.tables(partition, tree, settings.tableLimit());
    return guided(NodeSet.EMPTY, TableState.afresh(layout, scale), scale);
  }

  private Plan after(Plan previous, Change change) {
    if (previous.tabling().isEmpty()) {
      return assemble(change.touched(), Optional.empty(), List.of());
    }
    NodeSet reshaped = NodeSet.EMPTY;
    for (Share old : previous.shares()) {
      Branch branch = branches.get(old.node());
      if (!branch.subtree(old.node()).equals(old.branch().subtree(old.node()))
          || branch.isRoot() != old.branch().isRoot()) {
        reshaped = reshaped.union(NodeSet.of(old.node()));
      }
    }
    CostScale scale = CostScale.of(instance.factors());
    TableRevision revision = new TableRevision(previous.tabling().get(), partition, tree);
    return guided(change.touched(), revision.apply(change, reshaped, scale, budgets), scale);
  }

  private Plan guided(NodeSet touched, TableState tabling, CostScale scale) {
    List<BucketPlan> guides = tabling.guides(partition, tree, scale, instance.limit());
    return assemble(touched, Optional.of(tabling), guides);
  }

  private Plan assemble(NodeSet touched, Optional<TableState> tabling, List<BucketPlan> guides) {
    Settings resolved = resolved(tabling);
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
              guides.isEmpty() ? Optional.empty() : Optional.of(guides.get(node)),
              touched));
    }
    return new Plan(shares, partition.variableOf(), partition.ownerOf(), tabling);
  }

  private Settings resolved(Optional<TableState> tabling) {
    if (settings.variant() != Variant.TUNED) {
      return settings.withLimits(0, 0);
    }
    boolean automatic = settings.nogoodLimit() == Settings.AUTOMATIC;
    return settings.withLimits(
        tabling.isEmpty() ? 0 : (int) tabling.get().layout().limit(),
        automatic ? budgets.nogoodLimit(tree) : settings.nogoodLimit());
  }
}
