package adopting.engine.sweep;

import adopting.engine.core.Outbox;
import adopting.engine.core.message.MessageKind;
import adopting.engine.core.message.SweepMessage;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Runs one round at a time at one agent. A turn is due once every earlier neighbour has taken this
 * sweep's and every later one the last sweep's (scheduling by edge reversal; Barbosa and Gafni,
 * 1989).
 */
public final class Lane {
  private final int agent;
  private final WorkCounter counter;
  private final long batchWork;
  private final BatchWriter writer = new BatchWriter();

  /** By sender. A neighbour's first batch may come before the round is known here. */
  private final Map<Integer, ArrayDeque<SweepMessage.Batch>> waiting = new HashMap<>();

  private @Nullable Running running;

  private static final class Running {
    final SweepMessage.Round round;
    final Sweep sweep;
    final int[] neighbours;
    int turns;
    long work;

    Running(SweepMessage.Round round, Sweep sweep, int[] neighbours) {
      this.round = round;
      this.sweep = sweep;
      this.neighbours = neighbours;
    }
  }

  /** A lane in which each batch counts as {@code batchWork} checks. */
  public Lane(int agent, WorkCounter counter, long batchWork) {
    this.agent = agent;
    this.counter = counter;
    this.batchWork = batchWork;
  }

  public void begin(SweepMessage.Round round, Sweep sweep, int[] neighbours) {
    running = new Running(round, sweep, neighbours);
  }

  public void receive(int from, SweepMessage.Batch batch) {
    queue(from).add(batch);
  }

  /** Whether {@link #advance} has all the batches that it needs. */
  public boolean isReady() {
    Running now = running;
    if (now == null) {
      return false;
    }
    for (int neighbour : now.neighbours) {
      boolean needed = neighbour > agent ? now.turns > 0 : now.turns < now.round.sweeps();
      if (needed && queue(neighbour).isEmpty()) {
        return false;
      }
    }
    return true;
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
      long[] figures = now.sweep.report();
      counter.flush(kind, outbox);
      return Optional.of(
          new SweepMessage.RoundReport(
              kind, now.round.lane(), now.work + counter.checks() - before, figures));
    }
    read(now, false);
    now.sweep.act(now.turns++);
    for (int link = 0; link < now.neighbours.length; link++) {
      now.sweep.write(link, writer);
      counter.flush(kind, outbox);
      outbox.send(now.neighbours[link], writer.take(kind, now.round.lane()));
    }
    now.work += counter.checks() - before + batchWork * Math.max(1, now.neighbours.length);
    return Optional.empty();
  }

  private void read(Running now, boolean later) {
    for (int link = 0; link < now.neighbours.length; link++) {
      if (now.neighbours[link] > agent == later) {
        now.sweep.read(link, new BatchReader(queue(now.neighbours[link]).remove()));
      }
    }
  }

  private ArrayDeque<SweepMessage.Batch> queue(int sender) {
    return waiting.computeIfAbsent(sender, unused -> new ArrayDeque<>(2));
  }
}
