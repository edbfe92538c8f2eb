package adopting.engine.core.message;

/**
 * What the coordinator needs in order to go on after a lost host, and to share the work as before.
 *
 * @param diveGains amounts of work, each followed by the bound that the dives had then
 * @param treeGains the same for the tree search
 * @param workUnderTables that of the tree search since its tables last grew
 */
public record ScheduleState(
    OpenBranches dives, long[] diveGains, long[] treeGains, long workUnderTables) {}
