package adopting.engine.sweep;

/**
 * One agent's part in a round of sweeps. In each sweep the agents take turns in a fixed order, so
 * no two neighbours act at once. After its turn an agent sends each neighbour one batch.
 */
public interface Sweep {
  /** Takes in a batch from the neighbour at this position among the problem's links. */
  void read(int link, BatchReader batch);

  /** Takes the agent's turn. */
  void act(int sweep);

  void write(int link, BatchWriter batch);

  /** Called when all the agent knows is as it was at the end of this sweep, at every agent. */
  default void observe(int sweep) {}

  /** The figures for the coordinator, once the round is over. */
  long[] report();

  /**
   * How many of the last figures the coordinator must read one by one. It only adds up the rest.
   */
  default int unsummedFigures() {
    return 0;
  }

  /** The part of an agent in a round of no sweeps. */
  static Sweep reporting(long[] figures) {
    return new Sweep() {
      @Override
      public void read(int link, BatchReader batch) {}

      @Override
      public void act(int sweep) {}

      @Override
      public void write(int link, BatchWriter batch) {}

      @Override
      public long[] report() {
        return figures;
      }
    };
  }
}
