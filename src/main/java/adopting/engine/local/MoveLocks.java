package adopting.engine.local;

import java.util.stream.IntStream;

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
  private final int[] stale;
  private final boolean[] resting;
  private long turn;

  MoveLocks(SharedConstraints shared, Noise noise) {
    this.shared = shared;
    this.noise = noise;
    groupsOf = shared.problem().mentions(shared.groups());
    lockedIn = new long[shared.groups().size()];
    lockedBy = new int[lockedIn.length];
    free = new boolean[groupsOf.length];
    resting = new boolean[free.length];
    stale = IntStream.range(0, free.length).filter(shared::mayBeStale).toArray();
    for (int variable = 0; variable < free.length; variable++) {
      free[variable] = groupsOf[variable].length == 0 && !shared.mayBeStale(variable);
    }
  }

  void nextTurn() {
    turn++;
    for (int variable : stale) {
      resting[variable] = noise.below(2) == 0;
    }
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
    return !resting[variable];
  }

  boolean mayBeStale(int variable) {
    return shared.mayBeStale(variable);
  }

  void lock(int variable) {
    for (int group : groupsOf[variable]) {
      lockedIn[group] = turn;
      lockedBy[group] = variable;
    }
  }
}
