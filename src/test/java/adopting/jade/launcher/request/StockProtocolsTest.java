package adopting.jade.launcher.request;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import adopting.Status;
import adopting.jade.ontology.Content;
import adopting.jade.ontology.Declined;
import adopting.jade.ontology.Ended;
import adopting.jade.ontology.Follow;
import adopting.jade.ontology.Progressed;
import adopting.jade.ontology.Solve;
import adopting.jade.ontology.Solved;
import adopting.jade.testing.Inbox;
import adopting.jade.testing.RandomWcsp;
import adopting.jade.testing.SharedPlatform;
import adopting.jade.testing.TestClient;
import adopting.jade.transport.content.Language;
import adopting.jade.transport.protocol.Protocols;
import jade.core.Agent;
import jade.lang.acl.ACLMessage;
import jade.proto.AchieveREInitiator;
import jade.proto.SubscriptionInitiator;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The service as JADE's own initiators use it. */
@SuppressWarnings("serial")
class StockProtocolsTest {
  private final Agent launcher = SharedPlatform.launcher("table-limit=100", "agents=2");
  private final TestClient client = TestClient.start();
  private final Inbox<ACLMessage> replies = new Inbox<>();
  private final Inbox<String> ends = new Inbox<>();
  private final List<Agent> agents = new ArrayList<>(List.of(launcher, client));

  @AfterEach
  void end() {
    SharedPlatform.end(agents);
  }

  @Test
  void aSearchStopsInTimeForItsReplyBy() throws Exception {
    ACLMessage request = endless("c");
    request.setReplyByDate(Date.from(Instant.now().plusSeconds(3)));
    initiate(request);
    assertThat(replies.next().getPerformative()).isEqualTo(ACLMessage.AGREE);
    ACLMessage result = replies.next();
    assertThat(Protocols.CLIENT.read(result, Solved.class).outcome().status())
        .isIn(Status.FEASIBLE, Status.UNKNOWN);
    assertThat(ends.next()).isEqualTo("request");
  }

  @Test
  void aRequestWhoseReplyByHasPassedIsRefused() throws Exception {
    ACLMessage request = endless("c");
    request.setReplyByDate(Date.from(Instant.now().minusSeconds(1)));
    initiate(request);
    ACLMessage refusal = replies.next();
    assertThat(refusal.getPerformative()).isEqualTo(ACLMessage.REFUSE);
    assertThat(Protocols.CLIENT.read(refusal, Declined.class).code()).isEqualTo("too-late");
  }

  @Test
  void aCancelEndsBothInitiatorsAndLeavesOnlyItsOwnReply() throws Exception {
    initiate(endless("c"));
    replies.next();
    subscribe("watch", answer -> answer instanceof Ended, true);
    assertThat(ends.next()).isEqualTo("following");
    client.send(message(ACLMessage.CANCEL, "c", "fipa-request"));
    assertThat(List.of(ends.next(), ends.next()))
        .containsExactlyInAnyOrder("request", "subscription");
    assertThat(Protocols.CLIENT.read(client.next("c"))).isEqualTo(new Ended("c"));

    client.send(message(ACLMessage.CANCEL, "last", "fipa-request"));
    client.next("last");
    assertThat(client.getCurQueueSize()).isZero();
  }

  @Test
  void aSubscriptionInitiatorsCancelIsConfirmed() throws Exception {
    initiate(endless("c"));
    replies.next();
    subscribe("watch", answer -> answer instanceof Progressed, false);
    assertThat(List.of(ends.next(), ends.next())).containsExactly("following", "subscription");
    assertThat(replies.isEmpty()).isTrue();
  }

  @Test
  void cancellingASubscriptionInTheSolvesConversationLeavesTheSolve() throws Exception {
    client.send(endless("c"));
    client.send(subscription("c"));
    client.send(message(ACLMessage.CANCEL, "c", "fipa-subscribe"));
    Content last;
    do {
      last = Protocols.CLIENT.read(client.next("c"));
      assertThat(last).isNotInstanceOf(Solved.class);
    } while (!(last instanceof Ended));
    client.send(endless("c"));
    assertThat(Protocols.CLIENT.read(client.next("c"), Declined.class).code())
        .isEqualTo("duplicate-conversation");
  }

  @Test
  void everyAgentInReplyToGetsTheReplies() throws Exception {
    TestClient other = TestClient.start();
    agents.add(other);
    ACLMessage request = endless("c");
    request.addReplyTo(client.getAID());
    request.addReplyTo(other.getAID());
    client.send(request);
    assertThat(List.of(client.next("c"), other.next("c")))
        .allMatch(reply -> reply.getPerformative() == ACLMessage.AGREE);
  }

  private void initiate(ACLMessage request) {
    client.addBehaviour(
        new AchieveREInitiator(client, request) {
          @Override
          protected void handleAgree(ACLMessage reply) {
            replies.accept(reply);
          }

          @Override
          protected void handleInform(ACLMessage reply) {
            replies.accept(reply);
          }

          @Override
          protected void handleRefuse(ACLMessage reply) {
            replies.accept(reply);
          }

          @Override
          public int onEnd() {
            ends.accept("request");
            return 0;
          }
        });
  }

  /** Follows the solve, and cancels at the first notification that {@code cancelsAt} accepts. */
  private void subscribe(
      String conversation, Predicate<Content> cancelsAt, boolean ignoreResponse) {
    client.addBehaviour(
        new SubscriptionInitiator(client, subscription(conversation)) {
          private boolean cancelled;

          @Override
          protected void handleAgree(ACLMessage reply) {
            ends.accept("following");
          }

          @Override
          protected void handleInform(ACLMessage news) {
            Content content = assertDoesNotThrow(() -> Protocols.CLIENT.read(news));
            if (!cancelled && cancelsAt.test(content)) {
              cancelled = true;
              cancel(launcher.getAID(), ignoreResponse);
            } else if (content instanceof Ended) {
              cancellationCompleted(launcher.getAID());
            }
          }

          @Override
          public int onEnd() {
            ends.accept("subscription");
            return 0;
          }
        });
  }

  private ACLMessage endless(String conversation) {
    ACLMessage request = message(ACLMessage.REQUEST, conversation, "fipa-request");
    Protocols.CLIENT.fill(request, Language.SL, new Solve(RandomWcsp.text(40, 3, 2), List.of()));
    return request;
  }

  private ACLMessage subscription(String conversation) {
    ACLMessage subscription = message(ACLMessage.SUBSCRIBE, conversation, "fipa-subscribe");
    Protocols.CLIENT.fill(subscription, Language.SL, new Follow("c"));
    return subscription;
  }

  private ACLMessage message(int performative, String conversation, String protocol) {
    ACLMessage message = new ACLMessage(performative);
    message.addReceiver(launcher.getAID());
    message.setProtocol(protocol);
    message.setConversationId(conversation);
    return message;
  }
}
