package adopting.engine.schedule;

import adopting.engine.core.Outbox;
import adopting.engine.core.message.KeyMessage;
import adopting.engine.mask.AgentKeys;
import adopting.engine.mask.KeyExchange;
import adopting.engine.mask.Masks;
import adopting.engine.sweep.AgentShares;
import adopting.engine.sweep.BatchReader;
import adopting.engine.sweep.BatchWriter;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.Sweep;
import adopting.engine.sweep.VariableSums;
import adopting.engine.sweep.WorkCounter;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** One agent's masks in the sweeps: on what it sends to variables' homes, and on its reports. */
final class SweepMasks {
  private final KeyExchange exchange;
  private final WorkCounter counter;
  private final Map<Integer, VariableSums> channels = new HashMap<>();
  private final long[] reports = new long[EpisodeSchedule.LANES.size()];

  SweepMasks(AgentShares agent, AgentKeys keys, WorkCounter counter) {
    exchange = new KeyExchange(agent.self(), agent.agents().length, keys);
    this.counter = counter;
  }

  /** It precedes the agent's report of this round, so the rings arrive before the next round. */
  void offerKey(LocalProblem problem, Outbox outbox) {
    IntStream imported =
        IntStream.range(0, problem.variables())
            .filter(variable -> !problem.isOwn(variable))
            .map(problem::node);
    exchange.offer(IntStream.concat(IntStream.of(Masks.ALL_AGENTS), imported).toArray(), outbox);
  }

  void receive(int from, KeyMessage message, Outbox outbox) {
    exchange.receive(from, message, outbox);
  }

  /** The sums of a lane. A search's dives may start afresh, and must not use a mask twice. */
  VariableSums ofLane(int lane, VariableSums.Due due, LocalProblem problem) {
    return channels.computeIfAbsent(
        lane,
        channel ->
            new VariableSums(problem, exchange.masks().orElseThrow(), channel, due, counter));
  }

  VariableSums forPooling(LocalProblem problem) {
    return ofLane(reports.length, VariableSums.Due.AFTER_SWEEP, problem);
  }

  /** The same sweep, with a report that tells the coordinator only its part of the totals. */
  Sweep withMaskedReport(Sweep sweep, int lane) {
    return exchange
        .masks()
        .<Sweep>map(masks -> new MaskedReport(sweep, masks, lane, reports[lane]++))
        .orElse(sweep);
  }

  private record MaskedReport(Sweep sweep, Masks masks, int lane, long serial) implements Sweep {
    @Override
    public void read(int link, BatchReader batch) {
      sweep.read(link, batch);
    }

    @Override
    public void act(int number) {
      sweep.act(number);
    }

    @Override
    public void write(int link, BatchWriter batch) {
      sweep.write(link, batch);
    }

    @Override
    public void observe(int number) {
      sweep.observe(number);
    }

    @Override
    public long[] report() {
      long[] figures = sweep.report().clone();
      masks.apply(
          Masks.ALL_AGENTS, lane, serial, figures, figures.length - sweep.unsummedFigures());
      return figures;
    }
  }
}
