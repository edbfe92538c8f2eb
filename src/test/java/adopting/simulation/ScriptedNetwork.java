package adopting.simulation;

import adopting.engine.core.message.Envelope;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/** Delivers in the order that a test dictates, and after that in the order of sending. */
public final class ScriptedNetwork implements Network {
  private final Queue<String> script;
  private final List<Envelope> inFlight = new ArrayList<>();
  private long delivered;

  /** Each step, such as {@code 3>0}, delivers the oldest message from node 3 to node 0. */
  public ScriptedNetwork(String... steps) {
    script = new ArrayDeque<>(List.of(steps));
  }

  @Override
  public void post(Envelope envelope) {
    inFlight.add(envelope);
  }

  @Override
  public boolean isEmpty() {
    if (inFlight.isEmpty() && !script.isEmpty()) {
      throw new AssertionError("the search ended before " + script);
    }
    return inFlight.isEmpty();
  }

  @Override
  public Envelope take() {
    delivered++;
    String step = script.poll();
    for (int i = 0; i < inFlight.size(); i++) {
      if (step == null || step.equals(inFlight.get(i).from() + ">" + inFlight.get(i).to())) {
        return inFlight.remove(i);
      }
    }
    throw new AssertionError("nothing is in flight on " + step + " at step " + delivered);
  }

  @Override
  public boolean hasArrival() {
    return false;
  }

  @Override
  public long nowMillis() {
    return delivered;
  }
}
