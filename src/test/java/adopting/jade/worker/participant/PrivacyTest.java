package adopting.jade.worker.participant;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import adopting.engine.core.cost.CostFunction;
import adopting.engine.core.cost.DenseTable;
import adopting.engine.core.cost.Withheld;
import adopting.engine.core.message.Message;
import adopting.engine.core.message.MessageKind;
import adopting.jade.Participation;
import adopting.jade.testing.MessageRecorder;
import adopting.jade.testing.ParticipantGroup;
import adopting.jade.testing.RecordedContent;
import adopting.jade.transport.protocol.Payload;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.testing.Problems;
import jade.lang.acl.ACLMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Records all traffic on the platform while parties solve, and takes every message apart. */
class PrivacyTest {

  @ParameterizedTest
  @ValueSource(strings = {"compact", "sl"})
  void byDefaultPartiesShiftCostsAndSendNoNogood(String wire) throws Exception {
    assertThat(kinds(solveAndRecord(builder -> builder.option("wire", wire))))
        .contains(MessageKind.SHIFT)
        .doesNotContain(MessageKind.NOGOOD);
  }

  @Test
  void withoutTablesOnlyValuesAndNogoodsLeaveAParty() throws Exception {
    List<Object> sent = solveAndRecord(builder -> builder.option("table-limit", "0"));
    assertThat(kinds(sent))
        .contains(MessageKind.OK, MessageKind.NOGOOD)
        .isSubsetOf(MessageKind.OK, MessageKind.NOGOOD, MessageKind.ADD_LINK);
  }

  @Test
  void tablesTravelWhenAllAgree() throws Exception {
    List<Object> sent = solveAndRecord(builder -> builder.option("table-limit", "100"));
    assertThat(kinds(sent)).contains(MessageKind.TABLE);
  }

  /** Every part of every message, having checked what must hold under any setting. */
  private static List<Object> solveAndRecord(UnaryOperator<Participation.Builder> options)
      throws Exception {
    List<Object> sent = new ArrayList<>();
    try (ParticipantGroup group = new ParticipantGroup(3);
        MessageRecorder.Recording traffic = MessageRecorder.record()) {
      Problem whole = secretProblem();
      for (ParticipantGroup.UserAgent member : group.joinAll(group.split(whole, 4), options)) {
        assertThat(member.result().cost()).isEqualTo(Problems.optimum(whole));
      }
      for (ACLMessage message : traffic.messages()) {
        assertThat(new String(message.getByteSequenceContent(), UTF_8)).doesNotContain("secret");
        List<Object> parts = RecordedContent.all(Object.class, List.of(message));
        if (group.launcher().getAID().equals(message.getAllReceiver().next())) {
          assertThat(parts).noneMatch(part -> part instanceof Message);
        }
        sent.addAll(parts);
      }
      assertThat(sent)
          .noneMatch(part -> part instanceof Payload.Fragment)
          .filteredOn(part -> part instanceof CostFunction)
          .hasSizeGreaterThanOrEqualTo(whole.constraints().size())
          .isSubsetOf(new Withheld(1 << 16), new DenseTable(new int[] {3}, new long[3]));
    }
    return sent;
  }

  /** A ring and its chords: split at random, many constraints belong to neither end's owner. */
  private static Problem secretProblem() {
    Problem.Builder model = Problem.builder();
    List<Variable<String>> ring = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      ring.add(model.variable("v" + i, List.of("secret-a", "secret-b", "secret-c")));
    }
    Random random = new Random(1);
    for (int i = 0; i < 9; i++) {
      int[] costs = random.ints(9, 0, 100).toArray();
      List<Variable<String>> scope = List.of(ring.get(i % 6), ring.get((i + 1 + i / 6) % 6));
      model.add(
          Constraint.ofRule(scope, at -> Cost.of(costs[3 * at[0] + at[1]])).named("secret" + i));
    }
    return model.build();
  }

  private static Set<MessageKind> kinds(List<Object> sent) {
    return sent.stream()
        .filter(part -> part instanceof Message)
        .map(part -> ((Message) part).kind())
        .collect(Collectors.toSet());
  }
}
