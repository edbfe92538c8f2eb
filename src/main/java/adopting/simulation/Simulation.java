package adopting.simulation;

import adopting.engine.core.MeteredNode;
import adopting.engine.core.Node;
import adopting.engine.core.NodeCounters;
import adopting.engine.core.message.Envelope;
import adopting.engine.core.message.Message;
import adopting.engine.core.message.Notice;
import adopting.engine.plan.Plan;
import adopting.run.AgentRuntime.Ending;
import adopting.run.RunFailure;
import adopting.run.RunStatistics;
import adopting.run.SearchListener;
import adopting.wire.Compact;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The event loop of one search. Computing takes no simulated time. */
final class Simulation implements MeteredNode.Carrier {
  private final MeteredNode[] metered;
  private final Network network;
  private final Consumer<Envelope> observer;
  private final SearchListener listener;
  private final ArrayDeque<Integer> waiting = new ArrayDeque<>();
  private final boolean[] isWaiting;
  private long notices;

  Simulation(
      Plan plan,
      List<Node> nodes,
      Network network,
      Consumer<Envelope> observer,
      SearchListener listener) {
    this.network = network;
    this.observer = observer;
    this.listener = listener;
    metered = new MeteredNode[nodes.size()];
    isWaiting = new boolean[nodes.size()];
    for (int node = 0; node < metered.length; node++) {
      metered[node] = new MeteredNode(plan.shares().get(node), nodes.get(node), this);
    }
  }

  Ending run() {
    for (int node = 0; node < metered.length; node++) {
      if (listener.shouldStop()) {
        return Ending.STOPPED;
      }
      think(node);
    }
    while (!waiting.isEmpty() || !network.isEmpty()) {
      if (listener.shouldStop()) {
        return Ending.STOPPED;
      }
      if (waiting.isEmpty() || network.hasArrival()) {
        deliver(network.take());
      } else {
        int node = waiting.remove();
        isWaiting[node] = false;
        think(node);
      }
    }
    return Ending.QUIESCENT;
  }

  private void deliver(Envelope envelope) {
    int node = envelope.to();
    try {
      metered[node].deliver(envelope);
    } catch (RuntimeException e) {
      throw failure(node, e);
    }
    if (metered[node].node().drains()) {
      schedule(node);
    } else {
      think(node);
    }
  }

  private void think(int node) {
    try {
      if (metered[node].think()) {
        schedule(node);
      }
    } catch (RuntimeException e) {
      throw failure(node, e);
    }
  }

  private void schedule(int node) {
    if (!isWaiting[node]) {
      isWaiting[node] = true;
      waiting.add(node);
    }
  }

  static RunFailure failure(int node, RuntimeException cause) {
    if (cause instanceof RunFailure failure) {
      return failure;
    }
    String reason = cause.getMessage() == null ? cause.toString() : cause.getMessage();
    return new RunFailure("simulated agent " + node + " failed: " + reason, cause);
  }

  RunStatistics traffic() {
    List<NodeCounters> tallies = new ArrayList<>();
    for (MeteredNode node : metered) {
      tallies.add(node.tally());
    }
    return new RunStatistics(tallies, List.of(), notices, 0, OptionalLong.of(network.nowMillis()));
  }

  @Override
  public void carry(Envelope envelope) {
    if (envelope.from() != envelope.to()) {
      observer.accept(envelope);
    }
    network.post(envelope);
  }

  @Override
  public void announce(Notice notice) {
    notices++;
    listener.notice(notice);
  }

  @Override
  public int bytes(Message message) {
    return Compact.size(message);
  }

  @Override
  public void inParallel(int count, IntConsumer task) {
    IntStream.range(0, count).parallel().forEach(task);
  }
}
