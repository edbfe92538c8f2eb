package adopting.engine.local;

/**
 * Says which own variables may move in this turn; {@link SharedConstraints} explains why some may
 * not.
 */
final class MoveLocks {
  private final SharedConstraints shared;
  private final Noise noise;
  private final int[][] groupsOf;
  private final boolean[] free;
  private final long[] lockedIn;
  private final int[] lockedBy;
  private long turn;

  MoveLocks(SharedConstraints shared, Noise noise) {
    this.shared = shared;
    this.noise = noise;
    groupsOf = shared.problem().mentions(shared.groups());
    lockedIn = new long[shared.groups().size()];
    lockedBy = new int[lockedIn.length];
    free = new boolean[groupsOf.length];
    for (int variable = 0; variable < free.length; variable++) {
      free[variable] = groupsOf[variable].length == 0 && !shared.mayBeStale(variable);
    }
  }

  void nextTurn() {
    turn++;
  }

  boolean mayMove(int variable) {
    if (free[variable]) {
      return true;
    }
    for (int group : groupsOf[variable]) {
      if (lockedIn[group] == turn && lockedBy[group] != variable) {
        return false;
      }
    }
    return !shared.mayBeStale(variable) || noise.below(2) == 0;
  }

  void lock(int variable) {
    for (int group : groupsOf[variable]) {
      lockedIn[group] = turn;
      lockedBy[group] = variable;
    }
  }
}
