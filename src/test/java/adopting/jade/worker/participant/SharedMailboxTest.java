package adopting.jade.worker.participant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import adopting.Solution;
import adopting.jade.testing.Inbox;
import adopting.jade.testing.ParticipantGroup;
import adopting.model.Problem;
import adopting.testing.Problems;
import jade.core.Agent;
import jade.core.MessageQueue;
import jade.core.behaviours.Behaviour;
import jade.core.behaviours.CyclicBehaviour;
import jade.lang.acl.ACLMessage;
import java.lang.reflect.Constructor;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A participation in an agent whose other behaviours know nothing of it. */
@SuppressWarnings("serial")
class SharedMailboxTest {
  private final ParticipantGroup group = new ParticipantGroup(2);
  private final Problem whole = Problems.graded(7, 0.7, 2);
  private final List<Problem> parts = group.split(whole, 1);
  private final Inbox<Solution> results = new Inbox<>();
  private final Inbox<ACLMessage> mail = new Inbox<>();

  private final Behaviour takesEverything =
      new CyclicBehaviour() {
        @Override
        public void action() {
          ACLMessage message = myAgent.receive();
          if (message == null) {
            block();
          } else {
            mail.accept(message);
          }
        }
      };

  @AfterEach
  void end() {
    group.close();
  }

  @Test
  void aReceiveWithoutATemplateGetsOnlyTheAgentsOwnMail() throws Exception {
    Agent agent =
        group.start(
            0, new Agent(), takesEverything, group.throughDf().declare(parts.get(0), results));
    group.join(1, parts.get(1));
    assertThat(results.next().cost()).isEqualTo(Problems.optimum(whole));
    agent.postMessage(letter());
    assertThat(mail.next().getContent()).isEqualTo("letter");
  }

  @Test
  void aFullMailboxLosesNeitherOurMessagesNorItsOwn() throws Exception {
    Agent agent = new Agent();
    agent.setQueueSize(1);
    group.start(0, agent, group.builder().declare(parts.get(0), results)).postMessage(letter());
    group.join(1, parts.get(1));
    assertThat(results.next().cost()).isEqualTo(Problems.optimum(whole));
    assertThat(agent.receive().getContent()).isEqualTo("letter");
  }

  @Test
  void anAgentWithAQueueOfItsOwnTakesPart() throws Exception {
    group.start(0, new OwnQueueAgent(), group.builder().declare(parts.get(0), results));
    group.join(1, parts.get(1));
    assertThat(results.next().cost()).isEqualTo(Problems.optimum(whole));
  }

  @Test
  void ifThatQueueLosesOurMessagesTheErrorSaysWhatToDo() throws Exception {
    OwnQueueAgent agent = new OwnQueueAgent();
    agent.losesAll = true;
    group.start(0, agent, group.throughDf().patience(Duration.ZERO).declare(parts.get(0), results));
    assertThat(results.next().error().orElseThrow())
        .contains("MessageQueue of its own", "MessageTemplate.not(Participation.messages())");
  }

  private static ACLMessage letter() {
    ACLMessage letter = new ACLMessage(ACLMessage.INFORM);
    letter.setContent("letter");
    return letter;
  }

  /** Its queue is a proxy, since JADE's releases differ in that interface. */
  private static final class OwnQueueAgent extends Agent {
    private volatile boolean losesAll;

    @Override
    protected MessageQueue createMessageQueue() {
      MessageQueue plain = assertDoesNotThrow(OwnQueueAgent::plainQueue);
      return (MessageQueue)
          Proxy.newProxyInstance(
              getClass().getClassLoader(),
              new Class<?>[] {MessageQueue.class},
              (self, method, arguments) ->
                  losesAll && method.getName().equals("addLast")
                      ? null
                      : method.invoke(plain, arguments));
    }

    private static MessageQueue plainQueue() throws ReflectiveOperationException {
      Constructor<?> constructor = Class.forName("jade.core.InternalMessageQueue").getConstructor();
      constructor.setAccessible(true);
      return (MessageQueue) constructor.newInstance();
    }
  }
}
