package adopting.simulation;

import adopting.engine.core.message.Envelope;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SplittableRandom;

/** Section 4's network: random delays, stretched where a message would overtake on its channel. */
final class DelayingNetwork implements Network {
  private record Flight(long arrival, long serial, Envelope envelope)
      implements Comparable<Flight> {
    @Override
    public int compareTo(Flight other) {
      return arrival == other.arrival
          ? Long.compare(serial, other.serial)
          : Long.compare(arrival, other.arrival);
    }
  }

  private final Latency latency;
  private final SplittableRandom random;
  private final PriorityQueue<Flight> flights = new PriorityQueue<>();
  private final Map<Long, long[]> lastArrivals = new HashMap<>();
  private long posted;
  private long now;

  DelayingNetwork(Latency latency, long seed) {
    this.latency = latency;
    this.random = new SplittableRandom(seed);
  }

  @Override
  public void post(Envelope envelope) {
    long arrival = now + random.nextLong(latency.lowest(), latency.highest() + 1L);
    long[] last = lastArrivals.computeIfAbsent(channel(envelope), unused -> new long[1]);
    last[0] = Math.max(last[0], arrival);
    flights.add(new Flight(last[0], posted++, envelope));
  }

  /** Multiplying by an odd number keeps pairs distinct, and spreads their hash codes. */
  private static long channel(Envelope envelope) {
    return (((long) envelope.from() << Integer.SIZE) | envelope.to()) * 0x9E3779B97F4A7C15L;
  }

  @Override
  public boolean isEmpty() {
    return flights.isEmpty();
  }

  @Override
  public Envelope take() {
    Flight flight = flights.remove();
    now = flight.arrival();
    return flight.envelope();
  }

  @Override
  public boolean hasArrival() {
    Flight next = flights.peek();
    return next != null && next.arrival() == now;
  }

  @Override
  public long nowMillis() {
    return now;
  }
}
