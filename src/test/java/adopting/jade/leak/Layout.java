package adopting.jade.leak;

import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.Withheld;
import adopting.engine.plan.Share;
import adopting.jade.testing.Office;
import adopting.model.Constraint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which meeting and whose nuisances each node of one search has. Scopes are no secret. */
final class Layout {
  /** A person's nuisance for the meeting at a node. */
  record Term(int person, int node) {}

  private final Office office;
  private final Map<Integer, Office.Meeting> meetings = new HashMap<>();
  private final Map<Integer, List<Term>> terms = new HashMap<>();

  Layout(Office office) {
    this.office = office;
  }

  /**
   * Notes the shares that were dealt to a person, whose factors are numbered from {@code first}.
   */
  void add(int person, int first, List<Share> shares) {
    List<Constraint> constraints = office.diaries().get(person).problem().constraints();
    for (Share share : shares) {
      for (Factor factor : share.factors()) {
        int own = factor.id() - first;
        if (factor.function() instanceof Withheld
            && constraints.get(own).name().startsWith("nuisance")) {
          String name = constraints.get(own).scope().get(0).name();
          meetings.put(
              factor.scope()[0],
              office.meetings().stream()
                  .filter(meeting -> meeting.slot().name().equals(name))
                  .findAny()
                  .orElseThrow());
          terms
              .computeIfAbsent(share.node(), any -> new ArrayList<>())
              .add(new Term(person, factor.scope()[0]));
        }
      }
    }
  }

  /** By node; the extra nodes that only enforce constraints are absent. */
  Map<Integer, Office.Meeting> meetings() {
    return meetings;
  }

  List<Term> termsAt(int node) {
    return terms.getOrDefault(node, List.of());
  }
}
