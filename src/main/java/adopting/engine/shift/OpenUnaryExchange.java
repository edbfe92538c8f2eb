package adopting.engine.shift;

import adopting.engine.sweep.AgentLink;
import adopting.engine.sweep.BatchReader;
import adopting.engine.sweep.BatchWriter;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.WorkCounter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Each agent's costs visit the home by themselves, and get a part of their own. */
final class OpenUnaryExchange implements UnaryExchange {
  private final LocalProblem problem;
  private final WorkCounter counter;
  private final long[][] unary;

  /** By link and exported variable: the other agent's unary cost, while it is here. */
  private final long[][][] visiting;

  private final List<List<Visitor>> visitors = new ArrayList<>();
  private final boolean[] heardFrom;

  OpenUnaryExchange(LocalProblem problem, WorkCounter counter, long[][] unary) {
    this.problem = problem;
    this.counter = counter;
    this.unary = unary;
    for (int variable = 0; variable < unary.length; variable++) {
      visitors.add(new ArrayList<>(0));
    }
    visiting = new long[problem.links().size()][][];
    heardFrom = new boolean[visiting.length];
    for (int link = 0; link < visiting.length; link++) {
      int[] exported = problem.links().get(link).exported();
      visiting[link] = new long[exported.length][];
      Arrays.setAll(visiting[link], i -> new long[problem.size(exported[i])]);
    }
  }

  @Override
  public int weight(int imported) {
    return 1;
  }

  @Override
  public List<Visitor> takeVisitors(int variable) {
    return visitors.get(variable);
  }

  /**
   * A batch has the sender's costs on the variables that it imports, and then on those it exports.
   */
  @Override
  public void write(int link, BatchWriter batch) {
    AgentLink shared = problem.links().get(link);
    for (int variable : shared.imported()) {
      batch.addLongs(unary[variable]);
    }
    boolean returning = heardFrom[link];
    batch.addInt(returning ? 1 : 0);
    for (int i = 0; returning && i < visiting[link].length; i++) {
      batch.addLongs(visiting[link][i]);
    }
    counter.batched(shared.imported().length + (returning ? shared.exported().length : 0));
  }

  @Override
  public void read(int link, BatchReader batch) {
    int[] exported = problem.links().get(link).exported();
    for (int i = 0; i < exported.length; i++) {
      long[] costs = visiting[link][i];
      Arrays.setAll(costs, value -> batch.nextLong());
      if (!heardFrom[link]) {
        visitors.get(exported[i]).add(new Visitor(costs, 1));
      }
    }
    heardFrom[link] = true;
    if (batch.nextInt() == 1) {
      for (int variable : problem.links().get(link).imported()) {
        Arrays.setAll(unary[variable], value -> batch.nextLong());
      }
    }
  }
}
