package adopting.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import adopting.Solution;
import adopting.format.ProblemFiles;
import adopting.jade.ontology.Answer;
import adopting.jade.ontology.Declined;
import adopting.jade.ontology.Solve;
import adopting.jade.ontology.Solved;
import adopting.jade.testing.ParticipantGroup;
import adopting.jade.testing.SharedPlatform;
import adopting.jade.testing.TestClient;
import adopting.jade.transport.content.Language;
import adopting.jade.transport.protocol.Protocols;
import adopting.model.Problem;
import adopting.run.SolveOption;
import adopting.testing.Problems;
import jade.core.Agent;
import jade.lang.acl.ACLMessage;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Reads the options from the manual, and gives each to the command, to a launcher as an argument,
 * in a FIPA request and in a participation, wherever the manual offers it.
 */
@Timeout(180)
class DocumentedOptionsTest {
  private static final Path FILE = Path.of("examples/map.yaml");
  private static final Problem PROBLEM = ProblemFiles.read(FILE);
  private static final BigDecimal OPTIMUM = Problems.optimum(PROBLEM).orElseThrow();
  private static final String BAD_VALUE = "nonsense";
  private static final Set<String> FILE_OPTIONS = Set.of("output", "report", "trace");

  /** A good value for each option that takes one. Every other is a flag. */
  private static final Map<String, String> VALUES =
      Stream.of(
              "runtime=jade containers=1 agents=2 algorithm=Yos combine=b order=min-fill",
              "table-limit=9 nogood-limit=7 latency=150..250 latency-ratio=10 seed=5 wire=sl",
              "timeout=600 gap=0 format=yaml exit=false hosts=0 wait=30 patience=30 max-solves=2",
              "linger=1 max-problems=2 problem=" + FILE)
          .flatMap(line -> Stream.of(line.split(" ", -1)))
          .map(pair -> pair.split("=", -1))
          .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));

  private final List<Agent> agents = new ArrayList<>();
  @TempDir Path folder;

  @AfterEach
  void endAgents() {
    SharedPlatform.end(agents);
  }

  static List<String> commandOptions() throws IOException {
    return matches("(?m)^\\| `--([a-z-]+)", between("docs/command.md", "## Options", "\n## "));
  }

  static List<String> launcherArguments() throws IOException {
    String table = between("docs/deployment.md", "## The launcher's arguments", "\n## ");
    Set<String> names = new LinkedHashSet<>(commandOptions());
    names.removeAll(quoted(between("docs/deployment.md", "long names, except", ".")));
    names.addAll(quoted(String.join(" ", matches("(?m)^\\| ([^|]*)", table))));
    return List.copyOf(names);
  }

  static List<String> requestOptions() throws IOException {
    return quoted(between("ontology/README.md", "A request may set", "."));
  }

  static List<String> participationOptions() throws IOException {
    List<String> names = new ArrayList<>(requestOptions());
    names.removeAll(quoted(between("docs/jade.md", "#actions) except", "|")));
    return names;
  }

  @Test
  void theManualListsEveryOptionThatIsAccepted() throws Exception {
    assertThat(commandOptions()).containsAll(SolveOption.longNames());
    assertThat(launcherArguments()).containsAll(SolveOption.longNames());
    assertThat(offeredBy(((Declined) request("unheard-of", "1")).cause()))
        .containsExactlyInAnyOrderElementsOf(requestOptions());
    Throwable refusal = catchThrowable(() -> participate("unheard-of", "1"));
    assertThat(offeredBy(refusal.getMessage()))
        .containsExactlyInAnyOrderElementsOf(participationOptions());
  }

  @ParameterizedTest
  @MethodSource("commandOptions")
  void theCommandTakes(String name) {
    String value = goodValue(name);
    boolean flag = value.equals("true");
    Invocation good =
        flag
            ? Invocation.of("solve", FILE, "--" + name)
            : Invocation.of("solve", FILE, "--" + name, value);
    assertThat(good.code()).as("%s", good).isZero();
    assertThat(good.out()).contains("OPTIMAL");
    if (VALUES.containsKey(name)) {
      Invocation bad = Invocation.of("solve", FILE, "--" + name, BAD_VALUE);
      assertThat(bad.code()).isEqualTo(2);
      assertThat(bad.out() + bad.err()).contains(name, BAD_VALUE);
    }
  }

  @ParameterizedTest
  @MethodSource("launcherArguments")
  void aLauncherTakes(String name) throws IOException {
    assertThat(launch(name, goodValue(name)))
        .contains("\"status\":\"OPTIMAL\"", "\"cost\":" + OPTIMUM + ",");
    if (!FILE_OPTIONS.contains(name)) {
      assertThat(launch(name, BAD_VALUE)).contains("\"INVALID\"", BAD_VALUE);
    }
  }

  @ParameterizedTest
  @MethodSource("requestOptions")
  void aRequestTakes(String name) throws Exception {
    assertThat(request(name, goodValue(name)))
        .isInstanceOfSatisfying(
            Solved.class,
            solved -> assertThat(solved.outcome().cost()).contains(OPTIMUM.toPlainString()));
    assertThat(((Declined) request(name, BAD_VALUE)).cause()).contains(name, BAD_VALUE);
  }

  @ParameterizedTest
  @MethodSource("participationOptions")
  void aParticipationTakes(String name) throws Exception {
    assertThat(participate(name, goodValue(name)).cost()).contains(OPTIMUM);
    assertThatThrownBy(() -> participate(name, BAD_VALUE)).hasMessageContainingAll(name, BAD_VALUE);
  }

  private String goodValue(String name) {
    return FILE_OPTIONS.contains(name)
        ? folder.resolve(name + ".html").toString()
        : VALUES.getOrDefault(name, "true");
  }

  /** The JSON result of a launcher with this argument. */
  private String launch(String name, String value) throws IOException {
    Map<String, String> arguments = new HashMap<>();
    arguments.put("problem", FILE.toString());
    arguments.put("output", folder.resolve(SharedPlatform.fresh("result")).toString());
    arguments.put(name, value);
    agents.add(
        SharedPlatform.launcher(
            arguments.entrySet().stream()
                .map(pair -> pair.getKey() + "=" + pair.getValue())
                .toArray(String[]::new)));
    Path output = Path.of(arguments.get("output"));
    await()
        .atMost(SharedPlatform.PATIENCE)
        .pollInterval(Duration.ofMillis(10))
        .until(() -> Files.exists(output));
    return Files.readString(output);
  }

  /** The last answer to a request with this option. */
  private Answer request(String name, String value) throws Exception {
    Agent launcher = SharedPlatform.launcher();
    TestClient client = TestClient.start();
    agents.addAll(List.of(launcher, client));
    ACLMessage request = new ACLMessage(ACLMessage.REQUEST);
    request.addReceiver(launcher.getAID());
    request.setConversationId("c");
    Solve solve = new Solve(Files.readString(FILE), List.of(new Solve.Option(name, value)));
    Protocols.CLIENT.fill(request, Language.SL, solve);
    client.send(request);
    ACLMessage reply = client.next("c");
    return Protocols.CLIENT.read(
        reply.getPerformative() == ACLMessage.AGREE ? client.next("c") : reply, Answer.class);
  }

  private static Solution participate(String name, String value) throws InterruptedException {
    try (ParticipantGroup group = new ParticipantGroup(2)) {
      return group
          .joinAll(group.split(PROBLEM, 1), builder -> builder.option(name, value))
          .get(0)
          .result();
    }
  }

  private static List<String> offeredBy(String refusal) {
    return List.of(refusal.split("those are ", -1)[1].split(", ", -1));
  }

  private static String between(String page, String start, String end) throws IOException {
    String text = Files.readString(Path.of(page));
    assertThat(text).containsOnlyOnce(start);
    int from = text.indexOf(start) + start.length();
    return text.substring(from, text.indexOf(end, from));
  }

  private static List<String> quoted(String text) {
    return matches("`([a-z-]+)`", text);
  }

  private static List<String> matches(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
