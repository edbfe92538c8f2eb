package adopting.jade.compat;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.jade.testing.Inbox;
import jade.core.AID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class DeliveryQueuesTest {
  @Test
  void aHeartbeatOvertakesBulkMessagesWhichKeepTheirOrder() throws InterruptedException {
    AID receiver = new AID("launcher@elsewhere", AID.ISGUID);
    DeliveryQueues.Destination bulk = new DeliveryQueues.Destination(receiver, true);
    DeliveryQueues queues = new DeliveryQueues();
    Inbox<String> delivered = new Inbox<>();
    CompletableFuture<String> first = new CompletableFuture<>();

    queues.add(bulk, () -> delivered.accept(first.join()), false);
    queues.add(bulk, () -> delivered.accept("second"), false);
    queues.add(
        new DeliveryQueues.Destination(receiver, false), () -> delivered.accept("heartbeat"), true);
    assertThat(delivered.next()).isEqualTo("heartbeat");

    first.complete("first");
    assertThat(delivered.next()).isEqualTo("first");
    assertThat(delivered.next()).isEqualTo("second");
  }
}
