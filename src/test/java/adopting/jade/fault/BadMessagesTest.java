package adopting.jade.fault;

import static adopting.testing.Verdicts.assertProven;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import adopting.Algorithm;
import adopting.Options;
import adopting.Wire;
import adopting.engine.core.message.AddLink;
import adopting.engine.core.message.Envelope;
import adopting.jade.HostAgent;
import adopting.jade.launcher.job.JobSpec;
import adopting.jade.testing.FaultInjector;
import adopting.jade.testing.MessageRecorder;
import adopting.jade.testing.PlatformQuery;
import adopting.jade.testing.SharedPlatform;
import adopting.jade.testing.TestClient;
import adopting.jade.testing.TestLauncher;
import adopting.jade.transport.content.Language;
import adopting.jade.transport.protocol.Payload;
import adopting.jade.transport.protocol.Protocols;
import adopting.jade.transport.protocol.Signal;
import adopting.model.Problem;
import adopting.run.SolveResult;
import adopting.testing.Problems;
import jade.core.AID;
import jade.core.Agent;
import jade.domain.FIPAException;
import jade.lang.acl.ACLMessage;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Messages that are lost, repeated, malformed, oversized or from outside the run. */
@Timeout(180)
class BadMessagesTest {
  private static final Problem PROBLEM = Problems.graded(6, 0.7, 5);
  private static final Options SEARCHING = Options.builder().tableLimit(0).build();

  private final TestLauncher launcher = new TestLauncher(0, SharedPlatform.PATIENCE);
  private final TestClient stranger = TestClient.start();
  private final PlatformQuery platform = new PlatformQuery();

  @AfterEach
  void everySolverIsGone() {
    launcher.close();
    platform.close();
    SharedPlatform.end(List.of(stranger));
  }

  @ParameterizedTest
  @CsvSource({"TUNED, COMPACT, 150, 200", "YOS, COMPACT, 30, 500", "TUNED, SL, 150, 300"})
  void droppedAndRepeatedMessagesChangeNothing(
      Algorithm algorithm, Wire wire, int dropped, int repeated) {
    Options options = Options.builder().algorithm(algorithm).wire(wire).build();
    try (MessageRecorder.Recording recording = MessageRecorder.record()) {
      SolveResult outcome =
          launcher.solve(PROBLEM, options, FaultInjector.conversation(dropped, repeated));
      assertProven(PROBLEM, outcome.solution());
      assertThat(recording.messages())
          .anyMatch(message -> message.getUserDefinedParameter(FaultInjector.COPY) != null)
          .anyMatch(message -> message.getPerformative() == ACLMessage.DISCONFIRM);
    }
  }

  @Test
  void strangerWhoKnowsTheConversationHarmsNoRun() {
    String conversation = JobSpec.newConversation();
    SolveResult outcome =
        launcher.solve(PROBLEM, SEARCHING, conversation, () -> sendBadMessages(conversation));
    assertProven(PROBLEM, outcome.solution());
    assertThat(outcome.traffic().recoveries()).isZero();
    await().atMost(SharedPlatform.PATIENCE).until(() -> launcher.agent().getCurQueueSize() == 0);
  }

  @Test
  void hostSaysWhyItCannotReadARequest() {
    Agent host = SharedPlatform.start(SharedPlatform.fresh("host"), new HostAgent());
    ACLMessage allocate =
        message("newer", Protocols.HOSTING, new Signal.Allocate(1, List.of("s"), 5));
    allocate.addUserDefinedParameter("adopting-release", "99.0");
    allocate.addReceiver(host.getAID());
    stranger.send(allocate);
    ACLMessage answer = stranger.next("newer");
    SharedPlatform.end(List.of(host));
    assertThat(answer.getPerformative()).isEqualTo(ACLMessage.NOT_UNDERSTOOD);
    assertThat(answer.getContent()).contains("99.0", "same adopting jar");
  }

  /** Writes to the launcher, its host and every solver. */
  private void sendBadMessages(String conversation) {
    try {
      List<String> names = platform.agents();
      assertThat(names).anyMatch(name -> name.startsWith("solver-"));
      for (ACLMessage message : badMessages(conversation)) {
        names.stream()
            .filter(name -> name.startsWith("solver-") || name.startsWith("own-host"))
            .forEach(name -> message.addReceiver(new AID(name, AID.ISLOCALNAME)));
        message.addReceiver(launcher.agent().getAID());
        stranger.send(message);
      }
    } catch (FIPAException e) {
      throw new IllegalStateException(e);
    }
  }

  private static List<ACLMessage> badMessages(String conversation) {
    Payload nodeMessage = new Payload.NodeMessage(new Envelope(0, 1, 1, 0, 0, new AddLink(99, 1)));
    List<ACLMessage> messages = new ArrayList<>();
    for (String protocol : List.of(Protocols.SEARCH, Protocols.HOSTING)) {
      for (int epoch : List.of(1, 2)) {
        for (Payload payload :
            List.of(nodeMessage, new Payload.Halt(), new Payload.Failure("lies"))) {
          messages.add(
              message(conversation, protocol, new Signal.Frame(epoch, 1, 0, List.of(payload))));
        }
        messages.add(message(conversation, protocol, new Signal.Release(epoch)));
        messages.add(message(conversation, protocol, new Signal.Lost(epoch, "lies", false)));
        messages.add(message(conversation, protocol, new Signal.Allocate(epoch, List.of(), 1)));
      }
      for (byte[] content : List.of(new byte[0], new byte[] {-1, -1, -1}, new byte[9 << 20])) {
        ACLMessage broken = message(conversation, protocol, new Signal.Heartbeat(1));
        broken.setByteSequenceContent(content);
        messages.add(broken);
      }
      messages.add(message("elsewhere", protocol, new Signal.Probe(1, 1)));
      messages.add(message(null, protocol, new Signal.Alive(1, true, "nowhere")));
    }
    return messages;
  }

  private static ACLMessage message(String conversation, String protocol, Signal signal) {
    ACLMessage message = new ACLMessage(Protocols.performative(signal));
    message.setConversationId(conversation);
    message.setProtocol(protocol);
    Protocols.VOCABULARY.fill(message, Language.COMPACT, signal);
    return message;
  }
}
