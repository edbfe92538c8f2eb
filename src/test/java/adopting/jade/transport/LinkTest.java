package adopting.jade.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import adopting.jade.transport.protocol.Payload;
import adopting.jade.transport.protocol.Signal;
import adopting.run.RunFailure;
import adopting.wire.Compact;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LinkTest {
  private static final int FRAME_BYTES = 64;

  /** One end of a link, with the signals that it has sent and the other end has not taken. */
  private static final class End {
    final List<Signal> wire = new ArrayList<>();
    final List<Payload> sent = new ArrayList<>();
    final List<Payload> received = new ArrayList<>();
    final Link link;

    End(int frameBytes) {
      link = new Link(1, "peer", frameBytes, () -> LinkTable.PROBE_NANOS, wire::add);
    }

    void send(Payload payload, long now) {
      sent.add(payload);
      link.queue().add(payload, Compact.size(Payload.class, payload));
      link.flush(now);
    }

    void take(Signal signal, long now) {
      link.accept(signal, Compact.size(Signal.class, signal), now, received::add);
      link.flush(now);
    }
  }

  @Property(tries = 200, seed = "1")
  void deliversOnceAndInOrderWhateverIsDroppedRepeatedOrOvertaken(@ForAll long seed) {
    Random random = new Random(seed);
    List<End> ends = List.of(new End(FRAME_BYTES), new End(FRAME_BYTES));
    double loss = random.nextDouble() * 0.3;
    long now = 0;
    for (int step = 0; step < 300 || ends.stream().anyMatch(e -> e.link.awaitsAck()); step++) {
      int side = random.nextInt(2);
      End from = ends.get(side);
      if (step < 300 && random.nextInt(3) == 0) {
        from.send(new Payload.Failure(step + "x".repeat(random.nextInt(3 * FRAME_BYTES))), now);
      } else if (!from.wire.isEmpty()) {
        int index = random.nextInt(20) == 0 ? random.nextInt(from.wire.size()) : 0;
        Signal signal = random.nextInt(10) == 0 ? from.wire.get(index) : from.wire.remove(index);
        if (random.nextDouble() >= loss) {
          ends.get(1 - side).take(signal, now);
        }
      } else if (ends.get(1 - side).wire.isEmpty()) {
        now += LinkTable.PROBE_NANOS;
        from.link.probeIfDue(now);
      }
    }
    assertThat(ends.get(1).received).isEqualTo(ends.get(0).sent).isNotEmpty();
    assertThat(ends.get(0).received).isEqualTo(ends.get(1).sent).isNotEmpty();
  }

  @Test
  void dialogueNeedsNoMessageButItsOwn() {
    End one = new End(FRAME_BYTES);
    End other = new End(FRAME_BYTES);
    for (int turn = 0; turn < 100; turn++) {
      one.send(new Payload.Halt(), 0);
      other.take(one.wire.get(turn), 0);
      other.send(new Payload.Halt(), 0);
      one.take(other.wire.get(turn), 0);
    }
    assertThat(one.wire).hasSize(100);
    assertThat(other.wire).hasSize(100);
  }

  @Test
  void silentPeerGetsOneWindowOfAHugePayloadAndThenOnlyProbes() {
    int frameBytes = 1 << 18;
    End end = new End(frameBytes);
    end.send(new Payload.Failure("x".repeat(8 * Link.WINDOW_BYTES)), 0);
    for (int minute = 1; minute <= 10; minute++) {
      end.link.probeIfDue(minute * 60_000_000_000L);
    }
    assertThat(end.wire).filteredOn(Signal.Probe.class::isInstance).hasSize(10);
    assertThat(end.wire.stream().mapToInt(signal -> Compact.size(Signal.class, signal)).sum())
        .isBetween(Link.WINDOW_BYTES, Link.WINDOW_BYTES + frameBytes);
  }

  @Test
  void givesUpOnAPeerThatNeverAnswers() {
    End end = new End(FRAME_BYTES);
    end.send(new Payload.Halt(), 0);
    assertThatThrownBy(
            () -> {
              for (int minute = 1; minute <= Link.MOST_PROBES + 1; minute++) {
                end.link.probeIfDue(minute * 60_000_000_000L);
              }
            })
        .isInstanceOf(RunFailure.class)
        .hasMessageContaining("peer");
  }

  @Test
  void ignoresAnAckForWhatWasNeverSent() {
    End end = new End(FRAME_BYTES);
    end.send(new Payload.Halt(), 0);
    end.take(new Signal.Ack(1, 7, false), 0);
    assertThat(end.link.awaitsAck()).isTrue();
  }
}
