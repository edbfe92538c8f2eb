package adopting.jade.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import adopting.jade.ontology.Solve;
import adopting.jade.testing.RandomWcsp;
import adopting.jade.testing.SharedPlatform;
import adopting.jade.testing.TestClient;
import adopting.jade.transport.content.Language;
import adopting.jade.transport.protocol.Protocols;
import jade.core.Agent;
import jade.lang.acl.ACLMessage;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Processes with participants or their launcher are killed and frozen. */
@Tag("slow")
class LostPartiesTest {
  @TempDir Path folder;

  @Test
  void frozenIdlePartiesHoldUpNobodyAndGoOnWhenTheyThaw() throws Exception {
    Agent launcher = SharedPlatform.launcher();
    TestClient other = TestClient.start();
    try (RemoteOffice office = new RemoteOffice(folder, 12)) {
      RemoteOffice.Remote remote = office.startProcess();
      IntStream.range(0, 12).forEach(i -> office.join(new Person(i, i), remote));
      office.awaitAnswer();

      remote.process().freeze();
      await().atMost(SharedPlatform.PATIENCE).until(() -> threadsHeldByOtherProcesses() >= 12);
      ACLMessage request = new ACLMessage(ACLMessage.REQUEST);
      request.addReceiver(launcher.getAID());
      request.setConversationId("meanwhile");
      Protocols.CLIENT.fill(request, Language.SL, new Solve(RandomWcsp.text(4, 3, 1), List.of()));
      other.send(request);
      other.next("meanwhile");
      assertThat(other.next("meanwhile").getContent()).contains("OPTIMAL");

      remote.process().thaw();
      office.order("change", new Person(3, 99));
      office.awaitAnswer();
    } finally {
      SharedPlatform.end(List.of(launcher, other));
    }
  }

  @Test
  void anOpenProblemGoesOnWithoutFrozenPartiesWhoRejoinWhenTheyThaw() {
    try (RemoteOffice office = new RemoteOffice(folder, 0)) {
      office.startLauncher(SharedPlatform.fresh("launcher"), "patience=3");
      List<RemoteOffice.Remote> remotes = List.of(office.startProcess(), office.startProcess());
      IntStream.range(0, 16).forEach(i -> office.join(new Person(i, i), remotes.get(i % 2)));
      office.awaitAnswer();

      remotes.get(0).process().freeze();
      List<Person> frozen = office.absent(remotes.get(0));
      office.order("change", new Person(1, 99));
      office.awaitAnswer();

      office.forgetReports();
      remotes.get(0).process().thaw();
      frozen.forEach(person -> office.people().put(person.number(), person));
      office.awaitAnswer();
    }
  }

  @Test
  void aClosedProblemNamesAPartyWhoseProcessIsKilledAndTakesAllBackAfterARestart() {
    try (RemoteOffice office = new RemoteOffice(folder, 4)) {
      office.startLauncher(SharedPlatform.fresh("launcher"), "patience=3");
      List<RemoteOffice.Remote> remotes = List.of(office.startProcess(), office.startProcess());
      IntStream.range(0, 4)
          .forEach(i -> office.join(new Person(i, i), remotes.get(i == 0 ? 0 : 1)));
      office.awaitAnswer();
      office.kill(remotes.get(0));
      assertThat(office.awaitReport(1)).contains("FAILED", "-p0@tests is gone");

      office.kill(remotes.get(1));
      RemoteOffice.Remote restarted = office.startProcess();
      IntStream.range(0, 4).forEach(i -> office.join(new Person(i, i + 9), restarted));
      office.awaitAnswer();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 8})
  void partiesOutliveALauncherThatIsKilledAndOneThatFreezes(int listed) {
    try (RemoteOffice office = new RemoteOffice(folder, listed)) {
      String name = SharedPlatform.fresh("a-launcher");
      RemoteOffice.Remote launcher = office.startLauncher(name, "patience=2");
      RemoteOffice.Remote remote = office.startProcess();
      IntStream.range(0, 8).forEach(i -> office.join(new Person(i, i), remote));
      Map<Integer, Integer> answer = office.awaitAnswer();

      office.kill(launcher);
      launcher = office.startLauncher(name, "patience=2");
      assertThat(office.awaitAnswer()).isEqualTo(answer);

      office.startLauncher(SharedPlatform.fresh("spare"), "patience=2");
      office.forgetReports();
      launcher.process().freeze();
      assertThat(office.awaitAnswer()).isEqualTo(answer);

      launcher.process().thaw();
      office.order("change", new Person(2, 99));
      office.awaitAnswer();
    }
  }

  private static long threadsHeldByOtherProcesses() {
    return Thread.getAllStackTraces().values().stream()
        .filter(
            stack ->
                Stream.of(stack).anyMatch(frame -> frame.getMethodName().equals("dispatchLocally")))
        .count();
  }
}
