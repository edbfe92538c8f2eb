package adopting.engine.adopt;

import static adopting.engine.adopt.Probe.claim;
import static adopting.testing.Colourings.edge;
import static org.assertj.core.api.Assertions.assertThat;

import adopting.engine.core.cost.DenseTable;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.Instance;
import adopting.engine.core.message.AddLink;
import adopting.engine.core.nogood.NodeSet;
import adopting.engine.plan.Ordering;
import adopting.engine.plan.Variant;
import adopting.simulation.SimulatedRuntime;
import adopting.testing.Colourings;
import adopting.testing.Run;
import adopting.testing.TestSettings;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each test fails on the rule as the paper prints it. */
class ErrataTest {
  /** Five nodes in a chain, without constraints: what a node says comes from what it is told. */
  private static final Instance FREE = Colourings.of(new int[] {2, 2, 1, 2, 2});

  private final Probe oneValue = new Probe(FREE, Variant.TARGETED_AOS, 2);
  private final Probe twoValues = new Probe(FREE, Variant.TARGETED_AOS, 3);

  @Test
  void ofTwoNogoodsOnTheSameConstraintsTheDearerIsKept() {
    oneValue.nogood(3, claim(NodeSet.of(3), 2));
    assertThat(oneValue.nogood(3, claim(NodeSet.of(3), 5))).containsExactly("nogood [3] 5 to 1");
    assertThat(oneValue.nogood(3, claim(NodeSet.of(3), 1))).isEmpty();
  }

  @Test
  void onAFullTieTheStoredNogoodStays() {
    oneValue.nogood(3, claim(NodeSet.of(3), 2));
    assertThat(oneValue.nogood(3, claim(NodeSet.of(3, 4), 2))).isEmpty();
  }

  /** Its sender, which may never have seen the value in between, will not send it again. */
  @Test
  void theLastNogoodReceivedAppliesAgainWhenItsContextReturns() {
    oneValue.nogood(4, claim(NodeSet.of(4), 1));
    assertThat(oneValue.nogood(3, claim(NodeSet.of(3), 2, 1, 0, 0)))
        .contains("nogood [3, 4] 3 <x1,0> to 1");
    assertThat(oneValue.ok(1, 1, 1)).containsExactly("nogood [4] 1 to 1");
    assertThat(oneValue.ok(1, 0, 2)).containsExactly("nogood [3, 4] 3 <x1,0> to 1");
  }

  @Test
  void theLastNogoodSentIsNotRepeatedWhenItsContextReturns() {
    Probe sender = new Probe(Colourings.of(new int[] {2, 1}, edge(0, 1, 3)), Variant.AOS, 1);
    assertThat(sender.ok(0, 0, 0)).containsExactly("nogood [1] 3 <x0,0> to 0");
    assertThat(sender.ok(0, 1, 1)).isEmpty();
    assertThat(sender.ok(0, 0, 2)).isEmpty();
  }

  @Test
  void aNogoodThatIsOutOfDateStillAsksForItsLinks() {
    oneValue.nogood(4, claim(NodeSet.of(4), 1, 1, 1, 1));
    assertThat(oneValue.nogood(3, claim(NodeSet.of(3), 4, 0, 0, 0, 1, 0, 0)))
        .containsExactly("add-link 0 to 0");
    assertThat(oneValue.ok(1, 0, 2)).containsExactly("nogood [3] 4 <x0,0><x1,0> to 1");
  }

  @Test
  void aNogoodOnAnotherValueOfTheReceiverIsFiledUnderThatValue() {
    assertThat(twoValues.nogood(4, claim(NodeSet.of(4), 5, 3, 1, 0))).isEmpty();
    assertThat(twoValues.nogood(4, claim(NodeSet.of(4), 2, 3, 0, 0)))
        .containsExactly("nogood [4] 2 to 2");
    assertThat(twoValues.value()).isZero();
  }

  @Test
  void theOwnerLinksTheAskerAndAnswersOnlyIfItIsBehind() {
    Probe owner = new Probe(FREE, Variant.TARGETED_AOS, 1);
    assertThat(owner.deliver(3, new AddLink(0, 0))).isEmpty();
    assertThat(owner.nogood(2, claim(NodeSet.of(2), 1, 1, 0, 0))).containsExactly("ok? 1 to 3");
    assertThat(owner.deliver(4, new AddLink(0, 0))).containsExactly("ok? 1 to 4");
  }

  /** Otherwise a late nogood with the value in between would pass for the newest. */
  @Test
  void anOldStampIsAnsweredEvenIfTheValueHasComeBack() {
    Probe owner = new Probe(FREE, Variant.TARGETED_AOS, 1);
    owner.nogood(2, claim(NodeSet.of(2), 1, 1, 0, 0));
    owner.nogood(2, claim(NodeSet.of(2), 2, 1, 1, 1));
    assertThat(owner.deliver(4, new AddLink(0, 0))).containsExactly("ok? 0 to 4");
  }

  @Test
  void globalNogoodsCarryNoReferencesAndSoAreNotSummedWithinASubtree() {
    Probe global = new Probe(FREE, Variant.AON, 2);
    assertThat(global.nogood(3, claim(NodeSet.EMPTY, 2))).contains("nogood [] 2 to 1");
    assertThat(global.nogood(4, claim(NodeSet.EMPTY, 3))).contains("nogood [] 3 to 1");
  }

  /** The printed init sends no nogood, and no message would ever wake the second node. */
  @Test
  void costsThatNeedNoMessageAreReportedAtTheStart() {
    DenseTable costs = new DenseTable(new int[] {2}, new long[] {4, 3});
    Instance alone =
        Colourings.instance(
            new int[] {2, 2}, List.of(new Factor(0, new int[] {1}, Instance.NOBODY, costs)));
    Run run =
        Run.of(
            Colourings.plan(alone, Variant.AOS, Ordering.GIVEN),
            new SimulatedRuntime(TestSettings.ROUNDS, 0));
    assertThat(run.proves(3)).isTrue();
  }
}
