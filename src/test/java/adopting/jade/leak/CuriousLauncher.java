package adopting.jade.leak;

import adopting.engine.core.message.Notice;
import adopting.jade.leak.Knowledge.Entry;
import adopting.jade.testing.Office;
import adopting.jade.transport.protocol.Payload;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** A launcher that makes an equation of every cost that it is told for an assignment. */
final class CuriousLauncher {
  private record Key(Layout layout, boolean queried, int number) {}

  private record Told(Key assignment, IntPredicate people, long cost) {}

  private final Office office;
  private final Map<Key, Map<Integer, Integer>> assignments = new HashMap<>();
  private final List<Told> told = new ArrayList<>();

  CuriousLauncher(Office office) {
    this.office = office;
  }

  /** Takes part of a message to or from a person. */
  void see(int person, Object part, Layout layout) {
    if (part instanceof Notice.Candidate candidate) {
      Key key = new Key(layout, false, candidate.assignment());
      note(key, candidate.nodes(), candidate.values());
      if (candidate.costs().length > 0) {
        boolean ofAll = candidate.nodes().length == 0;
        told.add(
            new Told(key, each -> ofAll || each == person, Arrays.stream(candidate.costs()).sum()));
      }
    } else if (part instanceof Payload.CostQuery query) {
      note(new Key(layout, true, query.queryId()), query.nodes(), query.values());
    } else if (part instanceof Payload.CostReply reply) {
      told.add(
          new Told(new Key(layout, true, reply.queryId()), each -> each == person, reply.cost()));
    }
  }

  private void note(Key key, int[] nodes, int[] values) {
    for (int i = 0; i < nodes.length; i++) {
      assignments.computeIfAbsent(key, any -> new HashMap<>()).put(nodes[i], values[i]);
    }
  }

  Knowledge conclude() {
    Knowledge knowledge = new Knowledge(office);
    for (Told cost : told) {
      List<Entry> entries = new ArrayList<>();
      assignments
          .getOrDefault(cost.assignment(), Map.of())
          .forEach(
              (node, slot) -> {
                Office.Meeting meeting = cost.assignment().layout().meetings().get(node);
                if (meeting != null) {
                  meeting.attendees().stream()
                      .filter(cost.people()::test)
                      .forEach(person -> entries.add(new Entry(person, slot)));
                }
              });
      knowledge.guessSum(entries, cost.cost());
    }
    return knowledge;
  }
}
