package adopting.testing;

import adopting.engine.core.Outbox;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.message.Message;
import adopting.engine.core.message.MessageKind;
import adopting.engine.core.message.Notice;
import adopting.engine.core.message.SweepMessage;
import adopting.engine.core.message.SweepTask;
import adopting.engine.local.SharedConstraints;
import adopting.engine.plan.Plan;
import adopting.engine.plan.Share;
import adopting.engine.plan.SweepPlan;
import adopting.engine.simplify.Simplifier;
import adopting.engine.simplify.SimplifyEpisode;
import adopting.engine.sweep.AgentShares;
import adopting.engine.sweep.Episode;
import adopting.engine.sweep.Findings;
import adopting.engine.sweep.Lane;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.Sweep;
import adopting.engine.sweep.Tabulator;
import adopting.engine.sweep.WorkCounter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Agents that have simplified a plan's problem, and run further rounds under random delays. */
public final class SweepAgents {
  /** One agent, with what its phases are made from. */
  public record Agent(int id, Simplifier simplifier, WorkCounter counter, Lane lane) {
    public LocalProblem problem() {
      return simplifier.substitution().reduced();
    }
  }

  private final Plan plan;
  private final Random random;
  private final Map<Integer, Agent> agents = new TreeMap<>();
  private final Map<Integer, SharedConstraints> shared = new HashMap<>();
  private final Map<Integer, List<Integer>> nodesOf = new HashMap<>();
  private final Findings findings;

  public SweepAgents(Plan plan, long seed) {
    this.plan = plan;
    random = new Random(seed);
    SweepPlan.Overview overview = plan.sweeps().orElseThrow();
    findings = new Findings(overview.resolution(), 1);
    int[] groups = HardInstances.groups(plan, seed);
    for (List<Share> own :
        plan.shares().stream()
            .collect(Collectors.groupingBy(share -> groups[share.node()]))
            .values()) {
      AgentShares shares = new AgentShares(own, plan.size(), node -> groups[node]);
      nodesOf.put(shares.self(), own.stream().map(Share::node).toList());
      WorkCounter counter = new WorkCounter();
      Tabulator tabulator =
          new Tabulator(overview.resolution(), own.get(0).settings().tuning(), counter);
      agents.put(
          shares.self(),
          new Agent(
              shares.self(),
              new Simplifier(shares, Costs.INFINITE, tabulator, counter),
              counter,
              new Lane(shares, counter, 0)));
    }
    Episode episode = new SimplifyEpisode(true, false, findings);
    for (Optional<Episode.Order> next = episode.next(); next.isPresent(); next = episode.next()) {
      Episode.Order order = next.get();
      episode.accept(run(order, agent -> simplifying(agent, order.taskOf().apply(agent.id()))), 0);
    }
  }

  private Sweep simplifying(Agent agent, SweepTask task) {
    if (task instanceof SweepTask.Connect connect) {
      return shared(agent).connect(connect.neighbours());
    } else if (task instanceof SweepTask.Substitute) {
      return Sweep.reporting(shared(agent).neighbourPairs());
    }
    return task instanceof SweepTask.PruneValues
        ? agent.simplifier().pruneValues()
        : agent.simplifier().findFunctions();
  }

  public SharedConstraints shared(Agent agent) {
    return shared.computeIfAbsent(agent.id(), id -> new SharedConstraints(agent.problem()));
  }

  public List<Integer> nodesOf(Agent agent) {
    return nodesOf.get(agent.id());
  }

  public List<Agent> all() {
    return List.copyOf(agents.values());
  }

  /** Whether simplifying showed that nothing is allowed. */
  public boolean refuted() {
    return findings.bound() == Costs.INFINITE;
  }

  /** Runs a round, and returns the agents' reports. */
  public List<long[]> run(Episode.Order order, Function<Agent, Sweep> sweepOf) {
    boolean byToken = order.taskOf().apply(0).sendsOnlyChanges() && random.nextBoolean();
    for (Agent agent : all()) {
      SweepTask task = order.taskOf().apply(agent.id());
      int[] neighbours =
          task instanceof SweepTask.Connect connect
              ? connect.neighbours()
              : shared.containsKey(agent.id())
                  ? agent.problem().neighbours()
                  : agent.simplifier().neighbours();
      agent
          .lane()
          .begin(
              new SweepMessage.Round(0, order.sweeps(), task, byToken),
              sweepOf.apply(agent),
              neighbours);
    }
    List<long[]> reports = new ArrayList<>();
    while (reports.size() < agents.size()) {
      List<Agent> ready = all().stream().filter(agent -> agent.lane().isReady()).toList();
      Agent agent = ready.get(random.nextInt(ready.size()));
      agent.lane().advance(outbox(agent)).ifPresent(report -> reports.add(report.figures()));
    }
    return reports;
  }

  private Outbox outbox(Agent sender) {
    return new Outbox() {
      @Override
      public void send(int to, Message message) {
        if (message instanceof SweepMessage.Token token) {
          agents.get(to).lane().receive(token);
        } else {
          agents.get(to).lane().receive(sender.id(), (SweepMessage.Batch) message);
        }
      }

      @Override
      public void count(MessageKind kind, long messages, long chain) {}

      @Override
      public void announce(Notice notice) {}
    };
  }

  /** Every node's value, given each agent's values for its reduced problem. */
  public int[] expand(Function<Agent, int[]> valuesOf) {
    int[] values = new int[plan.size()];
    for (Agent agent : all()) {
      int[] known = new int[plan.size()];
      agent.simplifier().substitution().expand(valuesOf.apply(agent), known);
      for (int node : nodesOf.get(agent.id())) {
        values[node] = known[node];
      }
    }
    return values;
  }
}
