package adopting.jade.fault;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.jade.LauncherAgent;
import adopting.jade.ontology.Content;
import adopting.jade.ontology.Declined;
import adopting.jade.ontology.Solve;
import adopting.jade.ontology.Solved;
import adopting.jade.testing.BootProcess;
import adopting.jade.testing.FaultInjector;
import adopting.jade.testing.PlatformQuery;
import adopting.jade.testing.RandomWcsp;
import adopting.jade.testing.SharedPlatform;
import adopting.jade.testing.TestClient;
import adopting.jade.transport.content.Language;
import adopting.jade.transport.protocol.Directory;
import adopting.jade.transport.protocol.Protocols;
import adopting.wire.Compact;
import jade.core.AID;
import jade.domain.FIPAException;
import jade.lang.acl.ACLMessage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A launcher in a process with a small heap. */
@Tag("slow")
class OverloadTest {
  private static final int LIMIT_SECONDS = 5;
  private final String launcher = SharedPlatform.fresh("launcher");
  private final TestClient client = TestClient.start();
  private final PlatformQuery platform = new PlatformQuery();
  private BootProcess process;
  @TempDir Path folder;

  @AfterEach
  void end() throws FIPAException {
    try {
      platform.awaitNoSolvers();
      client.send(request("last", new Solve(RandomWcsp.text(4, 3, 1), List.of()), Language.SL));
      assertThat(answer("last").getContent()).contains("OPTIMAL");
      platform.awaitNoSolvers();
      assertThat(process.output()).doesNotContain("OutOfMemoryError");
    } finally {
      process.kill();
      platform.deregister(launcher);
      platform.close();
      SharedPlatform.end(List.of(client));
    }
  }

  @ParameterizedTest
  @CsvSource({"256, 60, 5", "1024, 60, 5", "1024, 200, 2"})
  void thirtyTwoHardRequestsAreAnsweredOrRefusedInTime(int megabytes, int variables, int values)
      throws Exception {
    start(megabytes);
    List<Solve.Option> limit = List.of(new Solve.Option("timeout", "" + LIMIT_SECONDS));
    List<ACLMessage> requests =
        IntStream.range(0, 32)
            .mapToObj(
                i ->
                    request(
                        "c" + i,
                        new Solve(RandomWcsp.text(variables, values, i), limit),
                        Language.COMPACT))
            .toList();
    long began = System.currentTimeMillis();
    requests.forEach(client::send);
    Map<String, Integer> outcomes = new TreeMap<>();
    long latest = 0;
    for (ACLMessage request : requests) {
      ACLMessage last = answer(request.getConversationId());
      Content content = Protocols.CLIENT.read(last);
      outcomes.merge(
          content instanceof Solved solved
              ? solved.outcome().status().name()
              : ((Declined) content).code(),
          1,
          Integer::sum);
      latest = Math.max(latest, last.getPostTimeStamp() - began);
    }
    System.out.printf(
        "%d MB, %d variables: %s, the last after %d ms%n", megabytes, variables, outcomes, latest);
    // On a slow machine, reading the largest problems can take all of their time.
    assertThat(outcomes.keySet())
        .containsAnyOf("FEASIBLE", variables > 100 ? "UNKNOWN" : "FEASIBLE")
        .isSubsetOf("FEASIBLE", "UNKNOWN", "busy");
    assertThat(latest).isLessThan(TimeUnit.SECONDS.toMillis(LIMIT_SECONDS + 5));
  }

  @Test
  void sixteenMegabytesOfTinyTermsAreRefused() throws Exception {
    start(256);
    Solve many = new Solve("", Collections.nCopies(8_000_000, new Solve.Option("", "")));
    client.send(request("compact", many, Language.COMPACT));
    assertThat(answer("compact").getContent()).contains("malformed", "over 200000 terms");

    byte[] options = new byte[12_000_000];
    System.arraycopy(Compact.encode(int.class, options.length / 2 - 2), 0, options, 0, 4);
    ACLMessage packed = request("packed", new Solve("", List.of()), Language.SL);
    packed.setContent(
        "((action me (solve :problem p :options (packed \"%s\"))))"
            .formatted(Base64.getUrlEncoder().encodeToString(options)));
    client.send(packed);
    assertThat(answer("packed").getContent()).contains("malformed", "over 200000 terms");

    client.send(request("text", new Solve("0 ".repeat(8_000_000), List.of()), Language.SL));
    assertThat(answer("text").getContent()).contains("too-large", "heap");
  }

  private void start(int megabytes) {
    List<String> arguments = new ArrayList<>(List.of("jade.Boot"));
    arguments.addAll(BootProcess.loopback(folder, SharedPlatform.port(), BootProcess.freePort()));
    arguments.addAll(
        List.of(
            "-container",
            "-services",
            FaultInjector.class.getName(),
            "-agents",
            launcher + ":" + LauncherAgent.class.getName()));
    List<String> options =
        List.of("-Xmx" + megabytes + "m", "-cp", System.getProperty("java.class.path"));
    process = new BootProcess(BootProcess.java(options, arguments), folder);
    platform.awaitListed(Directory.LAUNCHER, launcher);
  }

  private ACLMessage request(String conversation, Solve solve, Language language) {
    ACLMessage request = new ACLMessage(ACLMessage.REQUEST);
    request.addReceiver(new AID(launcher, AID.ISLOCALNAME));
    request.setConversationId(conversation);
    Protocols.CLIENT.fill(request, language, solve);
    return request;
  }

  private ACLMessage answer(String conversation) {
    ACLMessage first = client.next(conversation);
    return first.getPerformative() == ACLMessage.AGREE ? client.next(conversation) : first;
  }
}
