package adopting.jade.ontology;

import static adopting.jade.testing.Examples.example;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import adopting.engine.core.nogood.Context;
import adopting.engine.core.nogood.NodeSet;
import adopting.engine.core.nogood.ValuedNogood;
import adopting.jade.transport.content.Language;
import adopting.jade.transport.content.Vocabulary;
import adopting.jade.transport.protocol.Payload;
import adopting.jade.transport.protocol.Protocols;
import adopting.jade.transport.protocol.Signal;
import jade.content.ContentElement;
import jade.content.ContentManager;
import jade.content.lang.sl.SLCodec;
import jade.content.onto.basic.Action;
import jade.core.AID;
import jade.lang.acl.ACLMessage;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pins the published examples: clients written from them must work with every release. */
class AdoptingOntologyTest {
  private static final Vocabulary<Content> CLIENT = Protocols.CLIENT;

  static Stream<String> examples() {
    return Stream.of(
        "request",
        "agree",
        "result",
        "infeasible",
        "refuse",
        "failure",
        "not-understood",
        "subscribe",
        "progress",
        "ended",
        "enrol");
  }

  @ParameterizedTest
  @MethodSource("examples")
  void aContentManagerReadsAnExampleAsTheLauncherDoes(String name) throws Exception {
    ACLMessage message = example(name);
    assertThat(subject(manager().extractContent(message))).isEqualTo(CLIENT.read(message));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void whatAContentManagerWritesIsReadInBothLanguages(String name) throws Exception {
    Content content = CLIENT.read(example(name));
    for (Language language : Language.values()) {
      ACLMessage message = example(name);
      message.setLanguage(language.aclName());
      AID launcher = new AID("launcher@office", AID.ISGUID);
      manager()
          .fillContent(
              message, content instanceof Task task ? new Action(launcher, task) : content);
      assertThat(CLIENT.read(message)).isEqualTo(content);
      assertThat(subject(manager().extractContent(message))).isEqualTo(content);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"agree", "result", "infeasible", "refuse", "progress", "ended", "enrol"})
  void weWriteAnExampleWordForWord(String name) throws Exception {
    ACLMessage written = example(name);
    CLIENT.fill(written, Language.SL, CLIENT.read(written));
    assertThat(written.getContent()).isEqualToIgnoringWhitespace(example(name).getContent());
  }

  @Test
  void theExamplesMeanWhatTheySay() throws Exception {
    Solve solve = CLIENT.read(example("request"), Solve.class);
    assertThat(solve.options()).containsExactly(new Solve.Option("timeout", "10"));
    assertThat(solve.problem()).contains("talk == 'attic'");
    Solved.Outcome outcome = CLIENT.read(example("infeasible"), Solved.class).outcome();
    assertThat(outcome.explanation()).containsExactly("apart", "café closed");
    assertThat(outcome.cost()).isEmpty();
    assertThat(example("cancel").getPerformative()).isEqualTo(ACLMessage.CANCEL);
  }

  @Test
  void anAnswerMayGainSlotsButARequestIsNeverHalfObeyed() throws Exception {
    ACLMessage progress = example("progress");
    progress.setContent(progress.getContent().replace(":gap", ":later 1 :gap"));
    assertThat(CLIENT.read(progress)).isEqualTo(CLIENT.read(example("progress")));
    ACLMessage request = example("request");
    request.setContent(request.getContent().replace(":options", ":option"));
    assertThatThrownBy(() -> CLIENT.read(request, Task.class))
        .hasMessage("solve has no slot `option`; its slots are problem, options");
  }

  @Test
  void theInternalExamplesAreTrueOfThisRelease() throws Exception {
    Payload.Setup setup = (Payload.Setup) internalExample("share");
    assertThat(setup.shares().get(0).factors().get(0).function().cost(new int[] {1, 1}))
        .isEqualTo(2);
    assertThat(internalExample("nogood").toString())
        .contains(
            new ValuedNogood(
                    NodeSet.of(2),
                    2,
                    new Context(new int[] {0}, new int[] {0})
                        .union(new Context(new int[] {1}, new int[] {1})))
                .toString());
  }

  /** The parcel in an example, which JADE finds valid and we would write just so. */
  private static Payload internalExample(String name) throws Exception {
    ACLMessage message = example(name);
    ContentManager manager = manager();
    manager.registerOntology(Protocols.VOCABULARY.ontology());
    manager.extractAbsContent(message);
    message.addUserDefinedParameter(Vocabulary.RELEASE_PARAMETER, Vocabulary.RELEASE);
    Signal.Frame frame = Protocols.VOCABULARY.read(message, Signal.Frame.class);
    Protocols.VOCABULARY.fill(message, Language.SL, frame);
    assertThat(message.getContent()).isEqualToIgnoringWhitespace(example(name).getContent());
    return frame.payloads().get(0);
  }

  private static Object subject(ContentElement content) {
    return content instanceof Action action ? action.getAction() : content;
  }

  private static ContentManager manager() {
    ContentManager manager = new ContentManager();
    manager.registerLanguage(new SLCodec());
    manager.registerLanguage(AdoptingOntology.compactCodec());
    manager.registerOntology(AdoptingOntology.getInstance());
    return manager;
  }
}
