package adopting.jade.worker.participant;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.jade.Participation;
import adopting.jade.testing.Inbox;
import adopting.jade.testing.ParticipantGroup;
import adopting.model.Constraint;
import adopting.model.Problem;
import adopting.model.Variable;
import jade.core.Agent;
import jade.core.behaviours.Behaviour;
import jade.core.behaviours.FSMBehaviour;
import jade.core.behaviours.OneShotBehaviour;
import jade.core.behaviours.SequentialBehaviour;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class OneShotTest {
  private final ParticipantGroup group = new ParticipantGroup(2);
  private final Variable<Integer> x = Variable.range("x", 1, 3).ownedBy(group.name(0));
  private final Inbox<String> steps = new Inbox<>();

  @AfterEach
  void end() {
    group.close();
  }

  @Test
  void aSequenceGoesOnAfterTheResult() throws Exception {
    Problem own = ParticipantGroup.of(Constraint.soft(x, value -> value));
    SequentialBehaviour day = new SequentialBehaviour();
    day.addSubBehaviour(note("before"));
    day.addSubBehaviour(
        group.builder().declareOnce(own, result -> steps.accept(result.toString())));
    day.addSubBehaviour(note("after"));
    group.start(0, new Agent(), day);
    ParticipantGroup.UserAgent other = group.join(1, own);

    assertThat(List.of(steps.next(), steps.next(), steps.next()))
        .containsExactly("before", "OPTIMAL 2 {x=1}", "after");
    assertThat(other.result()).hasToString("OPTIMAL 2 {x=1}");
  }

  @Test
  void aStateMachineLoopsUntilThereIsAnAssignment() throws Exception {
    for (int party = 0; party < 2; party++) {
      AtomicInteger attempts = new AtomicInteger();
      Consumer<String> log = party == 0 ? steps : any -> {};
      Participation agree =
          group
              .builder()
              .declareOnce(
                  ParticipantGroup.of(
                      Constraint.hard(x, value -> attempts.get() == 3 && value == 2)),
                  result -> {
                    attempts.incrementAndGet();
                    log.accept(result.toString());
                  });
      FSMBehaviour machine = new FSMBehaviour();
      machine.registerFirstState(agree, "agree");
      machine.registerLastState(party == 0 ? note("booked") : new SequentialBehaviour(), "book");
      machine.registerTransition("agree", "book", 0);
      machine.registerTransition("agree", "agree", 1, new String[] {"agree"});
      group.start(party, new Agent(), machine);
    }
    for (String step :
        List.of("INFEASIBLE", "INFEASIBLE", "INFEASIBLE", "OPTIMAL 0 {x=2}", "booked")) {
      assertThat(steps.next()).isEqualTo(step);
    }
  }

  private Behaviour note(String step) {
    return new OneShotBehaviour() {
      @Override
      public void action() {
        steps.accept(step);
      }
    };
  }
}
