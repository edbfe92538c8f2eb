package adopting.engine.mask;

import adopting.engine.core.Outbox;
import adopting.engine.core.message.KeyMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One agent's side of agreeing on masks, at its first node. At node 0 it also forms the rings. */
public final class KeyExchange {
  private final int self;
  private final int agents;
  private final AgentKeys keys;
  private final Map<Integer, KeyMessage.Offer> offers = new TreeMap<>();
  private Optional<Masks> masks = Optional.empty();

  /** The side of the agent whose first node is {@code self}, among this many. */
  public KeyExchange(int self, int agents, AgentKeys keys) {
    this.self = self;
    this.agents = agents;
    this.keys = keys;
  }

  /** Asks for a place in the rings of these nodes. Every agent must call it once. */
  public void offer(int[] variables, Outbox outbox) {
    outbox.send(0, new KeyMessage.Offer(keys.publicKey(), variables));
  }

  public void receive(int from, KeyMessage message, Outbox outbox) {
    if (message instanceof KeyMessage.Offer offer) {
      offers.put(from, offer);
      if (offers.size() == agents) {
        formRings().forEach((agent, rings) -> outbox.send(agent, withKeys(rings)));
      }
    } else if (message instanceof KeyMessage.Rings rings) {
      masks = Optional.of(new Masks(self, keys, rings));
    }
  }

  /** Empty until node 0 has answered. */
  public Optional<Masks> masks() {
    return masks;
  }

  private Map<Integer, List<KeyMessage.Ring>> formRings() {
    Map<Integer, List<Integer>> members = new TreeMap<>();
    Map<Integer, List<KeyMessage.Ring>> rings = new TreeMap<>();
    offers.forEach(
        (agent, offer) -> {
          rings.put(agent, new ArrayList<>());
          for (int variable : offer.variables()) {
            members.computeIfAbsent(variable, unused -> new ArrayList<>()).add(agent);
          }
        });
    members.forEach(
        (variable, ring) -> {
          for (int i = 0; ring.size() > 1 && i < ring.size(); i++) {
            int previous = ring.get(Math.floorMod(i - 1, ring.size()));
            Objects.requireNonNull(rings.get(ring.get(i)))
                .add(new KeyMessage.Ring(variable, previous, ring.get((i + 1) % ring.size())));
          }
        });
    return rings;
  }

  private KeyMessage.Rings withKeys(List<KeyMessage.Ring> rings) {
    return new KeyMessage.Rings(
        rings,
        rings.stream()
            .flatMap(ring -> Stream.of(ring.previous(), ring.next()))
            .distinct()
            .map(
                agent ->
                    new KeyMessage.Partner(agent, Objects.requireNonNull(offers.get(agent)).key()))
            .toList());
  }
}
