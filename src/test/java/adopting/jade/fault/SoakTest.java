package adopting.jade.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import adopting.format.Format;
import adopting.format.ProblemFiles;
import adopting.jade.HostAgent;
import adopting.jade.ontology.Solve;
import adopting.jade.ontology.Solved;
import adopting.jade.testing.PlatformQuery;
import adopting.jade.testing.SharedPlatform;
import adopting.jade.testing.TestClient;
import adopting.jade.transport.content.Language;
import adopting.jade.transport.protocol.Directory;
import adopting.jade.transport.protocol.Protocols;
import adopting.model.Problem;
import adopting.testing.Problems;
import adopting.wire.MalformedContentException;
import jade.core.Agent;
import jade.domain.FIPAException;
import jade.domain.FIPANames;
import jade.lang.acl.ACLMessage;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Many solves through one launcher's FIPA service leave nothing behind. */
class SoakTest {
  private static final int AT_ONCE = 8;
  private static final int PROBLEMS = 10;

  /** Less than a thousand solves would leave if each kept two kilobytes. */
  private static final long HEAP_SLACK = 2 << 20;

  private record Task(String text, Optional<BigDecimal> optimum) {}

  private record Footprint(long threads, int agents, int entries) {}

  private final Agent launcher = SharedPlatform.launcher("table-limit=9", "max-solves=" + AT_ONCE);
  private final Agent host = SharedPlatform.start(SharedPlatform.fresh("host"), new HostAgent());
  private final TestClient client = TestClient.start();
  private final PlatformQuery platform = new PlatformQuery();
  private final List<Task> tasks = new ArrayList<>();
  @TempDir Path folder;

  @AfterEach
  void endAgents() {
    SharedPlatform.end(List.of(launcher, host, client));
    platform.close();
  }

  @Test
  void afterFortySolves() throws Exception {
    soak(AT_ONCE, 40);
  }

  @Test
  @Tag("slow")
  void afterAThousandSolves() throws Exception {
    assertThat(soak(200, 1000)).isLessThan(HEAP_SLACK);
  }

  /** Returns by how much the heap has grown since the warm-up. */
  private long soak(int warmUp, int solves) throws Exception {
    writeTasks();
    platform.awaitListed(Directory.HOST, host.getLocalName());
    platform.awaitListed(Directory.LAUNCHER, launcher.getLocalName());
    Footprint before = footprint();
    solve(warmUp);
    awaitFootprint(before);
    long heapBefore = heap();
    solve(solves);
    awaitFootprint(before);
    long heapAfter = heap();
    System.out.printf(
        "%d solves: %s before, %s after; heap %d KB before, %d KB after%n",
        solves, before, footprint(), heapBefore >> 10, heapAfter >> 10);
    return heapAfter - heapBefore;
  }

  private void awaitFootprint(Footprint before) {
    platform.awaitNoSolvers();
    await()
        .atMost(SharedPlatform.PATIENCE)
        .untilAsserted(
            () -> {
              Footprint now = footprint();
              assertThat(now.threads()).isLessThanOrEqualTo(before.threads());
              assertThat(now.agents()).isEqualTo(before.agents());
              assertThat(now.entries()).isEqualTo(before.entries());
              assertThat(launcher.getCurQueueSize() + host.getCurQueueSize()).isZero();
            });
  }

  private void writeTasks() throws IOException {
    for (int seed = 0; seed < PROBLEMS; seed++) {
      Problem problem = Problems.graded(6, 0.7, seed);
      Path file = folder.resolve(seed + ".wcsp");
      ProblemFiles.write(problem, Format.WCSP, file);
      tasks.add(new Task(Files.readString(file), Problems.optimum(problem)));
    }
  }

  private void solve(int solves) throws MalformedContentException {
    Map<String, Task> open = new HashMap<>();
    int asked = 0;
    while (asked < solves || !open.isEmpty()) {
      while (asked < solves && open.size() < AT_ONCE) {
        Task task = tasks.get(asked++ % PROBLEMS);
        open.put(request(task), task);
      }
      ACLMessage answer = client.blockingReceive(SharedPlatform.PATIENCE.toMillis());
      assertThat(answer).isNotNull();
      if (answer.getPerformative() != ACLMessage.AGREE) {
        assertThat(answer.getPerformative()).as("%s", answer).isEqualTo(ACLMessage.INFORM);
        assertThat(
                Protocols.CLIENT.read(answer, Solved.class).outcome().cost().map(BigDecimal::new))
            .isEqualTo(open.remove(answer.getConversationId()).optimum());
      }
    }
  }

  private String request(Task task) {
    ACLMessage request = new ACLMessage(ACLMessage.REQUEST);
    request.addReceiver(launcher.getAID());
    request.setProtocol(FIPANames.InteractionProtocol.FIPA_REQUEST);
    request.setConversationId(SharedPlatform.fresh("soak"));
    Protocols.CLIENT.fill(request, Language.SL, new Solve(task.text(), List.of()));
    client.send(request);
    return request.getConversationId();
  }

  private Footprint footprint() throws FIPAException {
    int entries = 0;
    for (String type : List.of(Directory.LAUNCHER, Directory.HOST, Directory.SOLVER)) {
      entries += platform.listed(type).size();
    }
    long threads = Thread.getAllStackTraces().keySet().stream().filter(SoakTest::counts).count();
    return new Footprint(threads, platform.agents().size(), entries);
  }

  /** The JDK starts a few shared threads on first use, and this test waits on one of its own. */
  private static boolean counts(Thread thread) {
    return List.of("CompletableFutureDelayScheduler", "ForkJoinPool.commonPool", "awaitility")
        .stream()
        .noneMatch(thread.getName()::startsWith);
  }

  private static long heap() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
