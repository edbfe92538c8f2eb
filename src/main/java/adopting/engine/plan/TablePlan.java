package adopting.engine.plan;

import java.util.List;

/**
 * A node's part in the bound tables of one size.
 *
 * @param resolution table entries count in this fraction of a cost, so that moment matching can
 *     split whole costs evenly
 * @param matches whether the costs leave the headroom that moment matching needs
 * @param inbound the tables that this node waits for
 * @param buckets the tables that it builds
 * @param rebuilds false if a revised plan leaves its tables as they are
 * @param children one for each child
 */
public record TablePlan(
    int resolution,
    boolean matches,
    List<Source> inbound,
    List<Bucket> buckets,
    boolean rebuilds,
    List<ChildTables> children) {
  static final TablePlan NONE = new TablePlan(1, false, List.of(), List.of(), false, List.of());

  /** A table, by the node and the bucket that make it. */
  public record Source(int origin, int bucket, boolean rebuilt) {}

  /**
   * A mini-bucket: constraints and tables that are added up before the node's variable goes.
   *
   * @param factors positions in the share's factors
   * @param tables positions in the inbound tables
   * @param scope the variables of the result, in increasing order
   * @param consumer the last of them or, for a constant, the root
   */
  public record Bucket(int[] factors, int[] tables, int[] scope, int consumer) {}

  /**
   * What the tables from a child's subtree are worth.
   *
   * @param exact whether they give the subtree's true optimum, so that it needs no search
   * @param discount the most by which they overstate it, since constraints changed under them
   */
  public record ChildTables(boolean exact, long discount) {}
}
