package adopting.jade.launcher.request;

import static adopting.jade.testing.Examples.example;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import adopting.Status;
import adopting.format.ProblemFiles;
import adopting.format.Source;
import adopting.jade.ontology.Accepted;
import adopting.jade.ontology.Answer;
import adopting.jade.ontology.Content;
import adopting.jade.ontology.Declined;
import adopting.jade.ontology.Ended;
import adopting.jade.ontology.Follow;
import adopting.jade.ontology.Progressed;
import adopting.jade.ontology.Solve;
import adopting.jade.ontology.Solved;
import adopting.jade.testing.MessageRecorder;
import adopting.jade.testing.RandomWcsp;
import adopting.jade.testing.SharedPlatform;
import adopting.jade.testing.TestClient;
import adopting.jade.transport.content.Language;
import adopting.jade.transport.protocol.Protocols;
import adopting.model.Assignment;
import adopting.model.Problem;
import adopting.testing.Problems;
import jade.core.Agent;
import jade.lang.acl.ACLMessage;
import java.io.Serializable;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RequestResponderTest {
  private static final String TINY = wcsp(4, 1);

  /** Far too hard to prove, so it runs until it is stopped. */
  private static final String ENDLESS = wcsp(40, 2);

  private final List<Agent> agents = new ArrayList<>();
  private Agent launcher;
  private TestClient client;

  @BeforeEach
  void start() {
    launcher = SharedPlatform.launcher("max-solves=4", "table-limit=100", "agents=2");
    client = TestClient.start();
    agents.addAll(List.of(launcher, client));
  }

  @AfterEach
  void end() {
    SharedPlatform.end(agents);
  }

  @Test
  void thePublishedRequestGetsThePublishedResult() throws Exception {
    ACLMessage request = example("request");
    request.setSender(client.getAID());
    request.clearAllReceiver();
    request.addReceiver(launcher.getAID());
    client.send(request);
    assertThat(next("rooms-1", ACLMessage.AGREE))
        .isEqualTo(Protocols.CLIENT.read(example("agree")));
    assertThat(outcome("rooms-1"))
        .usingRecursiveComparison()
        .ignoringFields("metrics")
        .isEqualTo(Protocols.CLIENT.read(example("result"), Solved.class).outcome());
  }

  @Test
  void solvesAtOnceAreKeptApartInEitherLanguage() throws Exception {
    for (int seed = 0; seed < 4; seed++) {
      ACLMessage request = message(ACLMessage.REQUEST, "c" + seed);
      Protocols.CLIENT.fill(
          request, Language.values()[seed % 2], new Solve(wcsp(6, seed), List.of()));
      client.send(request);
    }
    for (int seed = 0; seed < 4; seed++) {
      next("c" + seed, ACLMessage.AGREE);
      Solved.Outcome outcome = outcome("c" + seed);
      Problem problem = ProblemFiles.read(Source.text("p", wcsp(6, seed)));
      Map<String, Integer> values = new HashMap<>();
      outcome.assignment().forEach(b -> values.put(b.variable(), Integer.valueOf(b.value())));
      assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
      assertThat(outcome.cost().map(BigDecimal::new))
          .isEqualTo(Problems.optimum(problem))
          .contains(problem.cost(Assignment.of(problem.variables(), values)).value());
    }
  }

  @Test
  void pastTheLimitItRefusesUntilASolveIsCancelled() throws Exception {
    for (int i = 0; i < 4; i++) {
      begin("long" + i, ENDLESS);
    }
    solve("fifth", TINY);
    assertDeclined("fifth", ACLMessage.REFUSE, "busy", "limit of 4");
    client.send(message(ACLMessage.CANCEL, "long2"));
    // The cancel may come before the problem has been read.
    assertThat(outcome("long2").status()).isIn(Status.FEASIBLE, Status.UNKNOWN);
    assertThat(next("long2", ACLMessage.INFORM)).isEqualTo(new Ended("long2"));
    begin("sixth", TINY);
    assertThat(outcome("sixth").status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aSubscriberHearsProgressThatEnclosesTheResult() throws Exception {
    solve("long", ENDLESS);
    follow("watch", "long");
    next("long", ACLMessage.AGREE);
    next("watch", ACLMessage.AGREE);
    List<Progressed.Snapshot> heard = new ArrayList<>();
    do {
      heard.add(((Progressed) next("watch", ACLMessage.INFORM)).snapshot());
    } while (heard.get(heard.size() - 1).gap().isEmpty());
    client.send(message(ACLMessage.CANCEL, "long"));
    Solved.Outcome outcome = outcome("long");
    while (next("watch", ACLMessage.INFORM) instanceof Progressed progressed) {
      heard.add(progressed.snapshot());
    }
    assertThat(heard.stream().flatMap(s -> s.bound().stream()).map(Long::valueOf))
        .isSorted()
        .endsWith(Long.valueOf(outcome.bound().orElseThrow()));
    assertThat(heard.stream().flatMap(s -> s.cost().stream()).map(Long::valueOf))
        .isSortedAccordingTo(Comparator.reverseOrder())
        .endsWith(Long.valueOf(outcome.cost().orElseThrow()));
  }

  @Test
  void aCancelledSubscriptionLeavesTheSolveRunning() throws Exception {
    begin("long", ENDLESS);
    follow("watch", "long");
    next("watch", ACLMessage.AGREE);
    client.send(message(ACLMessage.CANCEL, "watch"));
    Answer last;
    do {
      last = next("watch", ACLMessage.INFORM);
    } while (last instanceof Progressed);
    assertThat(last).isEqualTo(new Ended("watch"));
    solve("long", TINY);
    assertDeclined("long", ACLMessage.REFUSE, "duplicate-conversation", "`long`");
  }

  @Test
  void aStrangerCanNeitherCancelNorFollow() throws Exception {
    begin("long", ENDLESS);
    client = TestClient.start();
    agents.add(client);
    client.send(message(ACLMessage.CANCEL, "long"));
    assertDeclined("long", ACLMessage.FAILURE, "unknown-conversation", "`long`");
    follow("watch", "long");
    assertDeclined("watch", ACLMessage.REFUSE, "unknown-conversation", "`long`");
    begin("long", TINY);
    assertThat(outcome("long").status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void theSolvesOfADeadClientAreStopped() throws Exception {
    for (int i = 0; i < 4; i++) {
      begin("long" + i, ENDLESS);
    }
    SharedPlatform.end(List.of(client));
    client = TestClient.start();
    agents.add(client);
    await()
        .atMost(SharedPlatform.PATIENCE)
        .until(
            () -> {
              solve("later", TINY);
              return client.next("later").getPerformative() == ACLMessage.AGREE;
            });
  }

  @Test
  void aLauncherThatEndsSaysSo() throws Exception {
    begin("long", ENDLESS);
    launcher.doDelete();
    assertDeclined("long", ACLMessage.FAILURE, "failed", "shutting down");
  }

  @Test
  void theLaunchersTimeLimitIsACeiling() throws Exception {
    launcher = SharedPlatform.launcher("timeout=0.2", "table-limit=0", "agents=2");
    agents.add(launcher);
    begin("long", ENDLESS, new Solve.Option("timeout", "3600"));
    assertThat(outcome("long").status()).isEqualTo(Status.FEASIBLE);
  }

  @Test
  void forTheSnifferSolversLingerAfterTheResult() throws Exception {
    launcher = SharedPlatform.launcher("linger=3600", "wire=sl", "agents=1");
    agents.add(launcher);
    try (MessageRecorder.Recording traffic = MessageRecorder.record()) {
      begin("c", TINY);
      assertThat(outcome("c").status()).isEqualTo(Status.OPTIMAL);
      int sent = traffic.messages().size();
      await().atMost(SharedPlatform.PATIENCE).until(() -> traffic.messages().size() > sent + 4);
      assertThat(traffic.messages())
          .filteredOn(message -> launcher.getAID().equals(message.getSender()))
          .noneMatch(message -> message.getContent().contains("(release "));
    }
  }

  @Test
  void anInfeasibleProblemIsExplained() throws Exception {
    String text = "p 1 2 3 9\n2\n1 0 0 1\n0 9\n1 0 1 0\n1 0 0 1\n1 9\n";
    begin("c", text, new Solve.Option("explain", "true"), new Solve.Option("format", "wcsp"));
    Solved.Outcome outcome = outcome("c");
    assertThat(outcome.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(outcome.explanation()).containsExactly("c0", "c2");
    assertThat(outcome.minimal()).contains(true);
  }

  @Test
  void aRequestCanNameNoFileAndRaiseNoLimit(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("p.wcsp"), TINY);
    for (String name :
        List.of("output", "trace", "report", "problem", "exit", "hosts", "containers", "agents")) {
      solve(name, TINY, new Solve.Option(name, file.toString()));
      assertDeclined(name, ACLMessage.REFUSE, "bad-option", "`" + name + "` is not an option");
    }
    solve("tables", TINY, new Solve.Option("table-limit", "101"));
    assertDeclined("tables", ACLMessage.REFUSE, "bad-option", "up to 100");
    solve("value", TINY, new Solve.Option("timeout", "soon"));
    assertDeclined("value", ACLMessage.REFUSE, "bad-option", "`soon`");
    begin("path", file.toString());
    assertDeclined("path", ACLMessage.FAILURE, "invalid-problem", "problem");
    assertThat(file).hasContent(TINY);
  }

  @Test
  void badMessagesAreAnsweredAndHarmNoSolve() throws Exception {
    begin("long", ENDLESS);
    assertNotUnderstood(m -> m.setContent("((action"), "ends too soon");
    assertNotUnderstood(m -> m.setContent("((action me (solve)))"), "needs the slot :problem");
    assertNotUnderstood(m -> m.setContent("((action me (kill-agent)))"), "`kill-agent`");
    assertNotUnderstood(m -> m.setContent("((action me (solve #999999999\"a)))"), "byte literals");
    assertNotUnderstood(
        m -> m.setContent("((action me (solve (sequence" + " a".repeat(300_000) + "))))"), "terms");
    Solve many = new Solve("", Collections.nCopies(100_000, new Solve.Option("", "")));
    assertNotUnderstood(m -> Protocols.CLIENT.fill(m, Language.COMPACT, many), "terms");
    assertNotUnderstood(m -> m.setContent(null), "no content");
    assertNotUnderstood(m -> m.setOntology("other"), "use adopting");
    assertNotUnderstood(m -> m.setLanguage("adopting-compact"), "has the tag");
    assertNotUnderstood(m -> m.setPerformative(ACLMessage.PROPOSE), "takes a request");
    ACLMessage object = filled(ACLMessage.REQUEST, "object", new Solve(TINY, List.of()));
    object.setContentObject(new Tripwire());
    client.send(object);
    assertDeclined("object", ACLMessage.NOT_UNDERSTOOD, "malformed", "UTF-8");
    assertThat(Tripwire.READ).isFalse();
    solve("huge", "x".repeat(Responder.LONGEST_CONTENT));
    assertDeclined("huge", ACLMessage.REFUSE, "too-large", "limit");
    client.send(message(ACLMessage.CANCEL, "long"));
    assertThat(outcome("long").status()).isEqualTo(Status.FEASIBLE);
  }

  @Test
  void strayMessagesDoNotPileUpAndErrorRepliesAreNotAnswered() throws Exception {
    for (int performative :
        List.of(ACLMessage.NOT_UNDERSTOOD, ACLMessage.FAILURE, ACLMessage.REFUSE)) {
      client.send(filled(performative, "stray", new Declined("failed", "no")));
    }
    client.send(message(ACLMessage.INFORM, "stray"));
    begin("c", TINY);
    outcome("c");
    await().atMost(SharedPlatform.PATIENCE).until(() -> launcher.getCurQueueSize() == 0);
    assertThat(client.getCurQueueSize()).isZero();
  }

  private void assertNotUnderstood(Consumer<ACLMessage> damage, String cause) throws Exception {
    ACLMessage request = filled(ACLMessage.REQUEST, "bad", new Solve(TINY, List.of()));
    damage.accept(request);
    client.send(request);
    assertDeclined("bad", ACLMessage.NOT_UNDERSTOOD, "malformed", cause);
  }

  private void assertDeclined(String conversation, int performative, String code, String cause)
      throws Exception {
    Declined declined = (Declined) next(conversation, performative);
    assertThat(declined.code()).isEqualTo(code);
    assertThat(declined.cause()).contains(cause);
  }

  private void begin(String conversation, String problem, Solve.Option... options)
      throws Exception {
    solve(conversation, problem, options);
    assertThat(next(conversation, ACLMessage.AGREE)).isEqualTo(new Accepted(conversation));
  }

  private void solve(String conversation, String problem, Solve.Option... options) {
    client.send(filled(ACLMessage.REQUEST, conversation, new Solve(problem, List.of(options))));
  }

  private void follow(String conversation, String solve) {
    client.send(filled(ACLMessage.SUBSCRIBE, conversation, new Follow(solve)));
  }

  private Solved.Outcome outcome(String conversation) throws Exception {
    return ((Solved) next(conversation, ACLMessage.INFORM)).outcome();
  }

  private Answer next(String conversation, int performative) throws Exception {
    ACLMessage reply = client.next(conversation);
    assertThat(reply.getPerformative()).as("%s", reply).isEqualTo(performative);
    return Protocols.CLIENT.read(reply, Answer.class);
  }

  private ACLMessage filled(int performative, String conversation, Content content) {
    ACLMessage message = message(performative, conversation);
    Protocols.CLIENT.fill(message, Language.SL, content);
    return message;
  }

  private ACLMessage message(int performative, String conversation) {
    ACLMessage message = new ACLMessage(performative);
    message.addReceiver(launcher.getAID());
    message.setProtocol(performative == ACLMessage.SUBSCRIBE ? "fipa-subscribe" : "fipa-request");
    message.setConversationId(conversation);
    return message;
  }

  private static String wcsp(int size, long seed) {
    return RandomWcsp.text(size, 3, seed);
  }

  private static final class Tripwire implements Serializable {
    static final AtomicBoolean READ = new AtomicBoolean();
    private static final long serialVersionUID = 1L;

    private Object readResolve() {
      READ.set(true);
      return this;
    }
  }
}
