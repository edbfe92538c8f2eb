package adopting.jade.launcher.enrolment;

import adopting.jade.transport.protocol.PartyMessage;
import adopting.model.Cost;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What it costs a variable to leave the value at {@code position}: see {@link ChangeCosts}. */
record HeldValue(String variable, int position, Cost cost) {
  private record Place(String variable, int position) {}

  /**
   * What holds the next answer to the members' last. Prices and pins are relative to what their own
   * party was last told. Ties follow the answer that most members have, for they may differ after a
   * change of launcher.
   *
   * @param allTies whether to break ties also for parties that have not asked for that
   */
  static List<HeldValue> of(Collection<Member> members, boolean allTies) {
    Map<Long, Long> votes =
        members.stream()
            .flatMap(member -> member.lastAnswer().stream())
            .collect(Collectors.groupingBy(PartyMessage.LastAnswer::id, Collectors.counting()));
    List<Member> byVotes =
        members.stream()
            .filter(member -> member.lastAnswer().isPresent())
            .sorted(
                Comparator.comparing(
                    member -> -votes.getOrDefault(member.lastAnswer().orElseThrow().id(), 0L)))
            .toList();
    Map<String, Integer> previous = new LinkedHashMap<>();
    Set<String> steady = new HashSet<>();
    Map<Place, Cost> costs = new LinkedHashMap<>();
    for (Member member : byVotes) {
      int[] values = member.lastAnswer().orElseThrow().values();
      List<PartyMessage.DeclaredVariable> variables = member.declaration().variables();
      Optional<List<Cost>> asked =
          member.submission().orElseThrow().changeTerms().map(HeldValue::costs);
      for (int i = 0; i < Math.min(values.length, variables.size()); i++) {
        String name = variables.get(i).name();
        if (values[i] >= 0 && values[i] < variables.get(i).size()) {
          previous.putIfAbsent(name, values[i]);
          if (asked.isPresent() && i < asked.get().size()) {
            steady.add(name);
            costs.merge(new Place(name, values[i]), asked.get().get(i), Cost::plus);
          }
        }
      }
    }
    List<HeldValue> held = new ArrayList<>();
    previous.forEach(
        (name, position) -> {
          if (allTies || steady.contains(name)) {
            held.add(new HeldValue(name, position, Cost.ZERO));
          }
        });
    costs.values().removeIf(Cost.ZERO::equals);
    costs.forEach(
        (place, cost) -> held.add(new HeldValue(place.variable(), place.position(), cost)));
    return held;
  }

  boolean isTie() {
    return cost.equals(Cost.ZERO);
  }

  private static List<Cost> costs(PartyMessage.ChangeTerms terms) {
    List<Cost> costs = new ArrayList<>();
    terms.prices().forEach(price -> costs.add(Cost.of(JointProblem.decimal(price))));
    Arrays.stream(terms.pinned())
        .filter(i -> i >= 0 && i < costs.size())
        .forEach(i -> costs.set(i, Cost.FORBIDDEN));
    return costs;
  }
}
