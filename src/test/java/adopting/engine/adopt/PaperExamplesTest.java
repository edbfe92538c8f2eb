package adopting.engine.adopt;

import static adopting.engine.adopt.Probe.claim;
import static adopting.testing.Colourings.FIGURE_7;
import static adopting.testing.Colourings.edge;
import static org.assertj.core.api.Assertions.assertThat;

import adopting.engine.core.cost.Instance;
import adopting.engine.core.nogood.NodeSet;
import adopting.engine.plan.Inference;
import adopting.engine.plan.Ordering;
import adopting.engine.plan.Settings;
import adopting.engine.plan.Tuning;
import adopting.engine.plan.Variant;
import adopting.simulation.ScriptedNetwork;
import adopting.simulation.SimulatedRuntime;
import adopting.testing.Colourings;
import adopting.testing.Run;
import adopting.testing.TestSettings;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The paper's worked examples. Node ids are its agents' numbers; unused ones stand alone. */
class PaperExamplesTest {
  private static final int RED = 0;
  private static final int YELLOW = 1;
  private static final int GREEN = 2;

  /** Example 2.4, with the references of three descendants for those of their constraints. */
  @Test
  void sumInferenceAddsNogoodsOnDifferentConstraints() {
    Instance figure3 = Colourings.of(8, 1, edge(1, 4, 10));
    Probe agent4 = new Probe(figure3, Variant.AOS, 4);
    agent4.ok(1, RED, 0);
    agent4.nogood(5, claim(NodeSet.of(5), 5, 2, YELLOW, 0, 4, RED, 0));
    agent4.nogood(6, claim(NodeSet.of(6), 7, 1, RED, 0, 4, RED, 0));
    assertThat(agent4.nogood(7, claim(NodeSet.of(7), 9, 2, YELLOW, 0, 4, RED, 0)))
        .contains("nogood [4, 5, 6, 7] 31 <x1,0><x2,1> to 3");
  }

  /** Examples 2.3 and 2.5. */
  @ParameterizedTest
  @CsvSource({"AON, []", "AOS, [4]"})
  void minResolutionKeepsTheLeastCostAndEveryAssignment(Variant variant, String references) {
    Instance figure2 = Colourings.of(5, 3, edge(1, 4, 10), edge(2, 4, 8), edge(3, 4, 7));
    Probe agent4 = new Probe(figure2, variant, 4);
    assertThat(agent4.ok(1, RED, 0)).isEmpty();
    assertThat(agent4.ok(2, YELLOW, 0)).isEmpty();
    assertThat(agent4.ok(3, GREEN, 0))
        .containsExactly("nogood " + references + " 7 <x1,0><x2,1><x3,2> to 3");
    assertThat(agent4.value()).isEqualTo(GREEN);
  }

  /** Example 3.6, with its agents numbered from 0, since the chain holds every node. */
  @ParameterizedTest
  @CsvSource({"AOS, 0 1, 2 3 4", "TARGETED_AOS, 0, 2 4", "CHAIN, '', 4"})
  void destinationsOnAChain(Variant variant, String ofFirst, String ofSecond) {
    Probe last = new Probe(Colourings.of(6, 1, edge(0, 5, 2), edge(2, 5, 1)), variant, 5);
    last.ok(2, 0, 0);
    List<String> sent = last.ok(0, 0, 0);
    assertThat(destinations(sent, " 2 <x0,0> ")).isEqualTo(ofFirst);
    assertThat(destinations(sent, " 3 <x0,0><x2,0> ")).isEqualTo(ofSecond);
  }

  /** Example 3.7, on the branch 1, 3, 6, 7 of Figure 5. */
  @ParameterizedTest
  @CsvSource({"DOS, 1 3, 6", "DON, 1 3, 6", "TARGETED_DOS, 1, 6", "YOS, 1, 6", "POS, '', 6"})
  void destinationsInATree(Variant variant, String ofFirst, String ofSecond) {
    Instance figure5 =
        Colourings.of(8, 1, edge(1, 3, 0), edge(3, 6, 0), edge(1, 7, 2), edge(6, 7, 1));
    Probe agent7 = new Probe(figure5, variant, 7);
    agent7.ok(6, 0, 0);
    List<String> sent = agent7.ok(1, 0, 0);
    assertThat(destinations(sent, " 2 <x1,0> ")).isEqualTo(ofFirst);
    assertThat(destinations(sent, " 3 <x1,0><x6,0> ")).isEqualTo(ofSecond);
  }

  /** Section 3.8: messages 19 and 20, without the eliminated variable, and the second at 4. */
  @Test
  void agentOneOfFigure7ResolvesThreeAndThenFour() {
    Probe agent1 = new Probe(FIGURE_7, Variant.TARGETED_AOS, 1);
    agent1.ok(0, 1, 1);
    assertThat(agent1.nogood(3, claim(NodeSet.of(3), 3, 1, 0, 0)))
        .containsExactly("nogood [1, 3] 3 <x0,1> to 0");
    assertThat(agent1.nogood(2, claim(NodeSet.of(2), 3, 1, 0, 0)))
        .containsExactly("nogood [1, 2, 3] 4 <x0,1> to 0", "ok? 1 to 2", "ok? 1 to 3");
  }

  /** Message 24 of Figure 8: a value that comes back brings what was reported of it. */
  @ParameterizedTest
  @CsvSource({"true, 'ok? 0 threshold [3] 2 <x0,0> to 3'", "false, ok? 0 to 3"})
  void aValueThatComesBackCarriesItsThreshold(boolean thresholds, String expected) {
    Settings settings = TestSettings.of(Variant.TARGETED_AOS, thresholds, Ordering.GIVEN, 0, 0, 0);
    Probe agent0 = new Probe(FIGURE_7, settings, 0);
    agent0.nogood(3, claim(NodeSet.of(3), 2, 0, 0, 0));
    assertThat(agent0.nogood(1, claim(NodeSet.of(1, 3), 3, 0, 1, 1)))
        .containsExactly("bound 2", "ok? 0 to 1", expected);
  }

  /** Section 3.7: an assignment that proves no more is left out of the nogood. */
  @ParameterizedTest
  @CsvSource({"true, ''", "false, 'nogood [2, 3] 5 <x0,0><x1,0> to 1'"})
  void optimisedNogoodsRestOnTheShortestPrefix(boolean optimised, String expected) {
    Settings settings =
        new Settings(
            Variant.AOS,
            true,
            Ordering.GIVEN,
            0,
            0,
            0,
            new Inference(true, optimised),
            0,
            Tuning.DEFAULT);
    Instance instance = Colourings.of(4, 2, edge(0, 2, 0), edge(1, 2, 1));
    Probe agent2 = new Probe(instance, settings, 2);
    agent2.nogood(3, claim(NodeSet.of(3), 5, 0, 0, 0));
    assertThat(String.join("", agent2.ok(1, 0, 0))).isEqualTo(expected);
  }

  /** Remark 8: under method (b), a nogood of one subtree competes with the sum over all. */
  @ParameterizedTest
  @CsvSource({"true, bound 10", "false, ''"})
  void methodAKeepsSubtreesApart(boolean bySubtree, String expected) {
    Settings settings =
        new Settings(
            Variant.DOS,
            true,
            Ordering.DFS,
            0,
            0,
            0,
            new Inference(bySubtree, true),
            0,
            Tuning.DEFAULT);
    Instance fork = Colourings.of(4, 1, edge(0, 1, 0), edge(0, 2, 0), edge(2, 3, 0));
    Probe root = new Probe(fork, settings, 0);
    root.nogood(1, claim(NodeSet.of(1), 5));
    root.nogood(2, claim(NodeSet.of(2, 3), 1));
    assertThat(String.join("", root.nogood(3, claim(NodeSet.of(3), 5)))).isEqualTo(expected);
  }

  /** The first two rounds of Figure 8, delivered in the order that the text follows. */
  @Test
  void figure8BeginsAsPrintedAndEndsAtTheOptimum() {
    List<String> sent = new ArrayList<>();
    SimulatedRuntime runtime =
        new SimulatedRuntime(
            () -> new ScriptedNetwork("0>1", "1>2", "0>3", "1>3"),
            e -> sent.add(e.from() + ": " + Probe.describe(e.to(), e.message())));
    Run run = Run.of(Colourings.plan(FIGURE_7, Variant.TARGETED_AOS, Ordering.GIVEN), runtime);
    assertThat(sent)
        .startsWith(
            "0: ok? 0 to 1",
            "0: ok? 0 to 3",
            "1: ok? 0 to 2",
            "1: ok? 0 to 3",
            "1: ok? 1 to 2",
            "1: ok? 1 to 3",
            "2: nogood [2] 3 <x1,0> to 1",
            "3: nogood [3] 2 <x0,0> to 0",
            "3: nogood [3] 2 <x0,0> to 2",
            "3: nogood [3] 5 <x0,0><x1,0> to 1",
            "3: nogood [3] 5 <x0,0><x1,0> to 2");
    assertThat(run.proves(2)).isTrue();
  }

  private static String destinations(List<String> sent, String nogood) {
    return String.join(
        " ",
        sent.stream()
            .filter(message -> message.contains(nogood))
            .map(message -> message.substring(message.lastIndexOf(' ') + 1))
            .toList());
  }
}
