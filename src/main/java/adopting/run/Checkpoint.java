package adopting.run;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.message.Feedback;
import adopting.engine.core.message.Notice;
import adopting.engine.core.message.ScheduleState;
import adopting.engine.plan.Plan;
import adopting.engine.plan.Resumption;
import adopting.engine.plan.Share;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the nodes have announced that a search needs in order to go on after a host is lost. */
public final class Checkpoint {
  private final Incumbents incumbents;
  private final Map<Integer, Notice.RootRound> rounds = new HashMap<>();
  private final Map<Integer, List<Feedback>> nogoods = new HashMap<>();
  private Optional<ScheduleState> schedule = Optional.empty();
  private long bound;

  public Checkpoint(Plan plan) {
    incumbents = new Incumbents(plan);
  }

  public void add(Notice notice) {
    if (notice instanceof Notice.Candidate candidate) {
      incumbents.add(candidate);
    } else if (notice instanceof Notice.RootRound round) {
      rounds.put(round.root(), round);
    } else if (notice instanceof Notice.Learnt learnt) {
      nogoods.computeIfAbsent(learnt.node(), node -> new ArrayList<>()).add(learnt.feedback());
    } else if (notice instanceof Notice.ScheduleAt progress) {
      schedule = Optional.of(progress.state());
    } else if (notice instanceof Notice.TotalBound total) {
      bound = Math.max(bound, total.cost());
    }
  }

  /** The plan's shares, each with its own part of this checkpoint. */
  public List<Share> resume(List<Share> shares) {
    incumbents.restart();
    int[] values = shares.stream().mapToInt(share -> share.resumption().value()).toArray();
    values = incumbents.cost() < Costs.INFINITE ? incumbents.filledFrom(values) : values;
    int[] levels = new int[shares.size()];
    List<Share> resumed = new ArrayList<>();
    for (Share share : shares) {
      int node = share.node();
      Optional<Notice.RootRound> round = Optional.ofNullable(rounds.get(node));
      levels[node] =
          share.branch().isRoot()
              ? round.map(Notice.RootRound::level).orElse(0)
              : levels[share.branch().parent()];
      Resumption.Interrupted interrupted =
          new Resumption.Interrupted(
              levels[node],
              List.copyOf(nogoods.getOrDefault(node, List.of())),
              round.map(Notice.RootRound::budget),
              node == 0 ? bound : 0,
              node == 0 ? schedule : Optional.empty());
      resumed.add(share.with(new Resumption(values[node], Optional.of(interrupted))));
    }
    return resumed;
  }
}
