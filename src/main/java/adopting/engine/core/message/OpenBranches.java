package adopting.engine.core.message;

import java.util.List;

/**
 * How far the dives have come: every assignment below the budget meets the decisions of one branch.
 *
 * @param work that of all passes so far
 * @param penalties whether that holds also for assignments that pay penalties
 */
public record OpenBranches(Budget budget, List<int[]> decisions, long work, boolean penalties) {}
