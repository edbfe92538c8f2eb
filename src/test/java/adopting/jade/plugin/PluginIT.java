package adopting.jade.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.format.ProblemFiles;
import adopting.jade.ontology.AdoptingOntology;
import adopting.jade.ontology.Solved;
import adopting.jade.testing.BootProcess;
import adopting.jade.transport.protocol.Protocols;
import adopting.testing.Problems;
import adopting.wire.MalformedContentException;
import jade.core.Agent;
import jade.lang.acl.ACLMessage;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The plugin jar and the Java examples on a stock JADE, each container in a process of its own. The
 * property {@code jade.classpath} puts another JADE in place of the one that we build on.
 */
class PluginIT {
  private static final int MAIN_PORT = BootProcess.freePort();
  private static final String ADDRESS = BootProcess.httpAddress();

  /** Names in four scripts, and every character that SL or ACL could take amiss. */
  private static final String ACCENTED =
      """
      name: réunion
      objective: min
      domains:
        d: {values: ['東京 "駅"', 'Москва\\']}
      variables:
        café: {domain: d}
        αίθουσα: {domain: d}
      constraints:
        same: {type: intention, function: 0 if café != αίθουσα else 5}
        first: {type: intention, function: "1.5 if café == '東京 \\"駅\\"' else 3"}
      """;

  @TempDir static Path folder;
  private static String jade;
  private static String withPlugin;
  private static BootProcess platform;

  @BeforeAll
  static void startPlatform() throws Exception {
    Path template =
        Path.of(Agent.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    jade = System.getProperty("jade.classpath", template.toString());
    withPlugin =
        String.join(
            File.pathSeparator,
            clashingLibraries(),
            jade,
            "target/adopting-plugin.jar",
            "target/test-classes");
    String agents = "launcher:adopting.jade.LauncherAgent(hosts=1);" + neighbour("ann", "bob");
    platform = boot(MAIN_PORT, "here", ADDRESS, agents).awaitOutput("is ready");
  }

  @AfterAll
  static void thePlatformHasOutlivedEverySolve() {
    try (BootProcess ending = platform) {
      assertThat(ending.isAlive()).as("%s", ending.output()).isTrue();
    }
  }

  @Test
  void servesAClientWithJadeAloneAParticipantAndAnotherPlatform() throws Exception {
    List<String> joining = new ArrayList<>(List.of("jade.Boot"));
    joining.addAll(BootProcess.loopback(folder, MAIN_PORT, BootProcess.freePort()));
    joining.addAll(List.of("-container", "-agents"));
    joining.add("host:adopting.jade.HostAgent;" + neighbour("bob", "ann"));
    Path request = Files.writeString(folder.resolve("problem.yaml"), ACCENTED);
    String caller =
        "caller:%s(launcher@here,%s,%s)".formatted(RemoteClient.class.getName(), ADDRESS, request);
    List<String> example =
        List.of("examples/java/Client.java", "examples/map.yaml", "" + MAIN_PORT);
    try (BootProcess container = new BootProcess(folder, withPlugin, joining);
        BootProcess client = new BootProcess(folder, jade, example)) {
      assertThat(client.awaitExit()).as("%s", client.output()).isZero();
      assertThat(client.output()).contains("OPTIMAL " + mapOptimum(), "tasmania = red");

      platform.awaitOutput("ann: OPTIMAL 3 {ann=");
      container.awaitOutput("bob: OPTIMAL 3 {bob=");

      int port = BootProcess.freePort();
      try (BootProcess elsewhere = boot(port, "elsewhere", BootProcess.httpAddress(), caller)) {
        elsewhere.awaitOutput("((solved");
        assertThat(answer(elsewhere.output()).outcome().assignment())
            .containsExactly(
                new Solved.Binding("café", "東京 \"駅\""), new Solved.Binding("αίθουσα", "Москва\\"));
      }
    }
  }

  @Test
  void theMeetingsExampleSolvesAndSolvesAgain() {
    List<String> example = List.of("examples/java/Meetings.java");
    try (BootProcess meetings = new BootProcess(folder, withPlugin, example)) {
      assertThat(meetings.awaitExit()).as("%s", meetings.output()).isZero();
      assertThat(meetings.output())
          .containsSubsequence(
              "ann: OPTIMAL 2 {review=10}",
              "bob: OPTIMAL 2 {review=10, budget=11}",
              "bob: OPTIMAL 10 {review=14, budget=11}",
              "cai: OPTIMAL 10 {budget=11}");
    }
  }

  @Test
  void theOfficeExampleGoesOnAsPeopleComeAndGo() {
    try (BootProcess office =
        new BootProcess(folder, withPlugin, List.of("examples/java/Office.java"))) {
      assertThat(office.awaitExit()).as("%s", office.output()).isZero();
      assertThat(office.output())
          .containsSubsequence(
              "bob: OPTIMAL 2 {review=10, budget=11} among [ann, bob]",
              "cai: OPTIMAL 6.5 {budget=14} among [ann, bob, cai]",
              "bob: OPTIMAL 3.5 {review=10, budget=11} among [ann, bob]",
              "dev: OPTIMAL 2 {review=10} among [bob, dev]",
              "the spare takes over",
              "dev: OPTIMAL 2 {review=10} among [bob, dev]");
    }
  }

  /** A platform with the HTTP transport, in a JVM whose charset holds none of our names. */
  private static BootProcess boot(int port, String name, String address, String agents) {
    List<String> arguments = new ArrayList<>(List.of("-Dfile.encoding=US-ASCII", "jade.Boot"));
    arguments.addAll(BootProcess.loopback(folder, port, port));
    arguments.remove("-nomtp");
    arguments.addAll(BootProcess.http(address));
    arguments.addAll(List.of("-platform-id", name, "-agents", agents));
    return new BootProcess(folder, withPlugin, arguments);
  }

  private static Solved answer(String output) throws MalformedContentException {
    ACLMessage inform = new ACLMessage(ACLMessage.INFORM);
    inform.setOntology(AdoptingOntology.NAME);
    inform.setLanguage("fipa-sl");
    inform.setContent(
        output.lines().filter(line -> line.startsWith("((solved")).findAny().orElseThrow());
    return Protocols.CLIENT.read(inform, Solved.class);
  }

  private static BigDecimal mapOptimum() {
    return Problems.optimum(ProblemFiles.read(Path.of("examples/map.yaml"))).orElseThrow();
  }

  /** A user's copies of our libraries, so unlike ours that loading one of them is an error. */
  private static String clashingLibraries() throws IOException {
    Path libraries = folder.resolve("libraries");
    for (String name :
        List.of(
            "org/snakeyaml/engine/v2/api/LoadSettings",
            "com/fasterxml/jackson/core/JsonFactory",
            "org/apache/logging/log4j/LogManager")) {
      Path file = libraries.resolve(name + ".class");
      Files.createDirectories(file.getParent());
      Files.writeString(file, "another version");
    }
    return libraries.toString();
  }

  private static String neighbour(String name, String other) {
    return "%s:%s(%s)".formatted(name, ChannelAgent.class.getName(), other);
  }
}
