package adopting.engine.plan;

import java.util.List;
import java.util.Optional;

/**
 * A node's part in the bound tables, and in the search that they plan.
 *
 * @param levels the first tables, and then ever larger ones for when the search proves dear
 * @param limit a total at or above this is forbidden
 * @param step a cost difference that is small for this problem
 * @param sweeps present if the agents also simplify, shift costs and search locally
 * @param masking present if the tables are masked; the limit then includes its offset
 */
public record BucketPlan(
    List<TablePlan> levels,
    long limit,
    long step,
    Optional<SweepPlan> sweeps,
    Optional<TableMasking> masking) {}
