package adopting.engine.sweep;

import adopting.engine.core.Outbox;
import adopting.engine.core.message.MessageKind;
import adopting.engine.core.message.SweepMessage;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs one round at a time at one agent. */
public final class Lane {
  private final int agent;
  private final int[] agents;
  private final WorkCounter counter;
  private final long batchWork;
  private final BatchWriter writer = new BatchWriter();

  /**
   * By sender. A neighbour's first batch, or the token, may come before the round is known here.
   */
  private final Map<Integer, ArrayDeque<SweepMessage.Batch>> waiting = new HashMap<>();

  private final Deque<SweepMessage.Token> tokens = new ArrayDeque<>(1);
  private @Nullable Running running;

  private static final class Running {
    final SweepMessage.Round round;
    final Sweep sweep;
    final int[] neighbours;
    final TurnOrder order;
    int turns;
    long work;

    Running(SweepMessage.Round round, Sweep sweep, int[] neighbours, TurnOrder order) {
      this.round = round;
      this.sweep = sweep;
      this.neighbours = neighbours;
      this.order = order;
    }
  }

  /** A lane in which each message between agents counts as {@code batchWork} checks. */
  public Lane(AgentShares shares, WorkCounter counter, long batchWork) {
    agent = shares.self();
    agents = shares.agents();
    this.counter = counter;
    this.batchWork = batchWork;
  }

  public void begin(SweepMessage.Round round, Sweep sweep, int[] neighbours) {
    TurnOrder order =
        round.byToken()
            ? new TurnOrder.ByToken(agent, agents, round, tokens)
            : new TurnOrder.ByNeighbours(agent, neighbours, round.sweeps());
    running = new Running(round, sweep, neighbours, order);
  }

  public void receive(int from, SweepMessage.Batch batch) {
    queue(from).add(batch);
  }

  public void receive(SweepMessage.Token token) {
    tokens.add(token);
  }

  /** Whether {@link #advance} has all that it needs. */
  public boolean isReady() {
    return running != null
        && running.order.isDue(running.turns, sender -> !queue(sender).isEmpty());
  }

  /** Takes the next turn or, after the last one, returns the report. */
  public Optional<SweepMessage.RoundReport> advance(Outbox outbox) {
    Running now = Objects.requireNonNull(running);
    MessageKind kind = now.round.kind();
    long before = counter.checks();
    if (now.turns > 0) {
      read(now, true);
      now.sweep.observe(now.turns - 1);
    }
    if (now.turns == now.round.sweeps()) {
      running = null;
      now.order.endTurn(new int[0], true, outbox);
      long[] figures = now.sweep.report();
      counter.flush(kind, outbox);
      return Optional.of(
          new SweepMessage.RoundReport(
              kind, now.round.lane(), now.work + counter.checks() - before, figures));
    }
    read(now, false);
    now.sweep.act(now.turns++);
    int[] receivers = send(now, outbox);
    int messages = receivers.length + now.order.endTurn(receivers, false, outbox);
    now.work += counter.checks() - before + batchWork * Math.max(1, messages);
    return Optional.empty();
  }

  private void read(Running now, boolean later) {
    for (int link = 0; link < now.neighbours.length; link++) {
      int neighbour = now.neighbours[link];
      if ((neighbour > agent) == later && now.order.expects(neighbour)) {
        now.sweep.read(link, new BatchReader(queue(neighbour).remove()));
      }
    }
  }

  private int[] send(Running now, Outbox outbox) {
    int[] receivers = new int[now.neighbours.length];
    int count = 0;
    for (int link = 0; link < receivers.length; link++) {
      now.sweep.write(link, writer);
      counter.flush(now.round.kind(), outbox);
      if (!writer.isEmpty() || now.order.sendsEmptyBatches()) {
        receivers[count++] = now.neighbours[link];
        outbox.send(now.neighbours[link], writer.take(now.round.kind(), now.round.lane()));
      }
    }
    return Arrays.copyOf(receivers, count);
  }

  private ArrayDeque<SweepMessage.Batch> queue(int sender) {
    return waiting.computeIfAbsent(sender, unused -> new ArrayDeque<>(2));
  }
}
