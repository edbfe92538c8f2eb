package adopting.jade.launcher.enrolment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import adopting.jade.LauncherAgent;
import adopting.jade.Participation;
import adopting.jade.testing.MessageRecorder;
import adopting.jade.testing.ParticipantGroup;
import adopting.jade.testing.PlatformQuery;
import adopting.jade.testing.SharedPlatform;
import adopting.jade.transport.protocol.Directory;
import adopting.model.Constraint;
import adopting.model.Problem;
import adopting.model.Variable;
import jade.core.Agent;
import jade.lang.acl.ACLMessage;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Parties that find their launcher in the DF. Of several, they ask the first by name first. */
class LauncherChoiceTest {
  private final ParticipantGroup group = new ParticipantGroup(2);
  private final PlatformQuery platform = new PlatformQuery();
  private final List<Agent> launchers = new ArrayList<>();
  private final Variable<Integer> x = Variable.range("x", 1, 3).ownedBy(group.name(0));
  private final Problem likesLowX = ParticipantGroup.of(Constraint.soft(x, value -> value));

  @BeforeEach
  void awaitLauncher() {
    platform.awaitListed(Directory.LAUNCHER, group.launcher().getLocalName());
  }

  @AfterEach
  void end() {
    group.close();
    SharedPlatform.end(launchers);
    platform.close();
  }

  @Test
  void aDeadLauncherInTheDfIsPassedOverAndRemoved() throws Exception {
    Agent dead = SharedPlatform.start(SharedPlatform.fresh("a-dead"), new Agent());
    dead.send(
        Directory.register(
            dead,
            Directory.entry(
                dead.getAID(), Directory.service(Directory.LAUNCHER, "dead", dead.getAID()))));
    platform.awaitListed(Directory.LAUNCHER, dead.getLocalName());
    SharedPlatform.end(List.of(dead));

    group.join(0, likesLowX, group.throughDf());
    assertThat(group.join(1, likesLowX, group.throughDf()).result()).hasToString("OPTIMAL 2 {x=1}");
    await()
        .atMost(SharedPlatform.PATIENCE)
        .until(() -> !platform.listed(Directory.LAUNCHER).contains(dead.getLocalName()));
  }

  @Test
  void partiesMeetThoughASecondLauncherStartsBetweenThem() throws Exception {
    try (MessageRecorder.Recording traffic = MessageRecorder.record()) {
      group.join(0, likesLowX, group.throughDf());
      await()
          .atMost(SharedPlatform.PATIENCE)
          .until(
              () ->
                  traffic.messages().stream()
                      .anyMatch(m -> m.getPerformative() == ACLMessage.AGREE));
    }
    startLauncher(SharedPlatform.fresh("a-second"));
    assertThat(group.join(1, likesLowX, group.throughDf()).result()).hasToString("OPTIMAL 2 {x=1}");
  }

  @Test
  void aNewcomerToAnOpenProblemGetsNoAnswerOfItsOwnFromASecondLauncher() throws Exception {
    String problem = SharedPlatform.fresh("open");
    group.join(0, likesLowX, Participation.open(problem)).result();
    startLauncher(SharedPlatform.fresh("a-second"));
    assertThat(group.join(1, likesLowX, Participation.open(problem)).result())
        .hasToString("OPTIMAL 2 {x=1}");
  }

  @Test
  void partiesGoOnFromTheirLastAnswerAtAnotherLauncher() throws Exception {
    outliveLauncher(false);
  }

  @Test
  @Tag("slow")
  void partiesThatNamedTheirLauncherWaitForItToRestart() throws Exception {
    outliveLauncher(true);
  }

  private void outliveLauncher(boolean sameName) throws Exception {
    Problem indifferent = ParticipantGroup.of(Constraint.soft(x, value -> 0));
    ParticipantGroup.UserAgent first =
        group.join(
            0,
            ParticipantGroup.of(Constraint.hard(x, value -> value == 3)),
            sameName ? group.builder() : group.throughDf());
    group.join(1, indifferent, sameName ? group.builder() : group.throughDf());
    assertThat(first.result()).hasToString("OPTIMAL 0 {x=3}");

    SharedPlatform.end(List.of(group.launcher()));
    first.participation().change(indifferent);
    startLauncher(sameName ? group.launcher().getLocalName() : SharedPlatform.fresh("next"));
    assertThat(first.result()).hasToString("OPTIMAL 0 {x=3}");
    SharedPlatform.end(launchers);
  }

  private void startLauncher(String name) {
    launchers.add(SharedPlatform.start(name, new LauncherAgent()));
    platform.awaitListed(Directory.LAUNCHER, name);
  }
}
