package adopting.jade.testing;

import static org.awaitility.Awaitility.await;

import jade.core.Agent;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;
import java.time.Duration;
import java.util.Objects;

/** An agent whose messages a test writes and reads. */
@SuppressWarnings("serial")
public final class TestClient extends Agent {
  public static TestClient start() {
    return SharedPlatform.start(SharedPlatform.fresh("client"), new TestClient());
  }

  /** The next message of a conversation. */
  public ACLMessage next(String conversation) {
    return await()
        .atMost(SharedPlatform.PATIENCE)
        .pollInterval(Duration.ofMillis(5))
        .until(() -> receive(MessageTemplate.MatchConversationId(conversation)), Objects::nonNull);
  }
}
