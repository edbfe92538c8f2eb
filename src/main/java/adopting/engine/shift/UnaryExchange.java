package adopting.engine.shift;

import adopting.engine.sweep.BatchReader;
import adopting.engine.sweep.BatchWriter;
import java.util.List;

/** Takes agents' unary costs on imported variables to the homes, to be evened out, and back. */
interface UnaryExchange {
  /**
   * Other agents' unary costs on a variable, added up. They count as {@code weight} equal parts,
   * and evening out leaves one such part in {@code costs}.
   */
  record Visitor(long[] costs, int weight) {}

  /** The parts of an imported variable's costs that this agent keeps for its home. */
  int weight(int imported);

  /** The costs that are here in this turn. Call it once a turn for each variable. */
  List<Visitor> takeVisitors(int variable);

  void write(int link, BatchWriter batch);

  void read(int link, BatchReader batch);
}
