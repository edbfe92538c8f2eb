package adopting.engine.schedule;

import adopting.engine.core.Outbox;
import adopting.engine.core.message.SweepMessage;
import java.util.Set;
import java.util.TreeSet;

/**
 * Holds back the tables and the tree search at all of one agent's nodes, as the coordinator says.
 */
final class ProofGate {
  private final Set<Integer> waiting = new TreeSet<>();
  private final Set<Integer> roots = new TreeSet<>();
  private boolean paused;
  private int level;

  ProofGate(boolean paused) {
    this.paused = paused;
  }

  void addRoot(int node) {
    roots.add(node);
  }

  /** Whether a node may work on the proof. If not, it is woken when it may. */
  boolean admits(int node) {
    if (paused) {
      waiting.add(node);
    }
    return !paused;
  }

  /** Which of their plans the roots should have tables of. */
  int level() {
    return level;
  }

  /** Takes the coordinator's word at the agent's first node, and passes it to whom it concerns. */
  void apply(SweepMessage.TreeControl control, int self, Outbox outbox) {
    if (control.level() > level) {
      waiting.addAll(roots);
    }
    level = control.level();
    paused = control.paused();
    if (!paused) {
      waiting.remove(self);
      waiting.forEach(node -> outbox.send(node, control));
      waiting.clear();
    }
  }
}
