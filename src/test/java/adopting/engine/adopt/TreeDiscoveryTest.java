package adopting.engine.adopt;

import static adopting.engine.adopt.BruteForceCampaign.WILD;
import static adopting.testing.Colourings.edge;
import static org.assertj.core.api.Assertions.assertThat;

import adopting.engine.core.cost.Instance;
import adopting.engine.core.message.Dfs;
import adopting.engine.core.message.Envelope;
import adopting.engine.core.message.Nogood;
import adopting.engine.core.nogood.NodeSet;
import adopting.engine.plan.Ordering;
import adopting.engine.plan.Plan;
import adopting.engine.plan.Share;
import adopting.engine.plan.Variant;
import adopting.simulation.SimulatedRuntime;
import adopting.testing.Colourings;
import adopting.testing.Run;
import java.util.Arrays;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TreeDiscoveryTest {
  /** Lemma 4. The planner finds the same tree centrally, by another method. */
  @Property(tries = 100, seed = "1")
  void algorithmOneFindsTheSmallestTreeOfTheOrder(@ForAll long seed) {
    Plan plan = Colourings.plan(Colourings.random(seed, 9, 3, 0.3, 1), Variant.POS, Ordering.GIVEN);
    NodeSet[] told = ancestorsTold(plan, seed);
    for (Share share : plan.shares()) {
      assertThat(told[share.node()].toArray()).isEqualTo(share.branch().separator());
    }
  }

  @Example
  void yosLeavesOutAConstraintThatNeverCosts() {
    Instance instance = Colourings.of(4, 1, edge(0, 3, 1), edge(1, 3, 1), edge(2, 3, 0));
    assertThat(ancestorsTold(Colourings.plan(instance, Variant.YOS, Ordering.GIVEN), 0))
        .containsExactly(NodeSet.EMPTY, NodeSet.of(0), NodeSet.EMPTY, NodeSet.of(0, 1));
    assertThat(ancestorsTold(Colourings.plan(instance, Variant.TARGETED_DOS, Ordering.GIVEN), 0))
        .containsExactly(NodeSet.EMPTY, NodeSet.of(0), NodeSet.of(0, 1), NodeSet.of(0, 1, 2));
  }

  /** Remark 6. */
  @Example
  void aDepthFirstOrderNeedsNoMessagesAboutTheTree() {
    Plan plan = Colourings.plan(Colourings.random(1, 9, 3, 0.4, 1), Variant.DOS, Ordering.DFS);
    assertThat(ancestorsTold(plan, 0)).containsOnly(NodeSet.EMPTY);
  }

  /** The ancestors that each node has named by the end of the search. */
  private static NodeSet[] ancestorsTold(Plan plan, long seed) {
    NodeSet[] told = new NodeSet[plan.size()];
    Arrays.fill(told, NodeSet.EMPTY);
    SimulatedRuntime runtime =
        new SimulatedRuntime(
            WILD, seed, e -> told[e.from()] = told[e.from()].union(ancestorsIn(e)));
    assertThat(Run.of(plan, runtime).quiescent()).isTrue();
    return told;
  }

  private static NodeSet ancestorsIn(Envelope envelope) {
    if (envelope.message() instanceof Dfs dfs) {
      return dfs.ancestors();
    }
    return envelope.message() instanceof Nogood nogood ? nogood.ancestors() : NodeSet.EMPTY;
  }
}
