package adopting.jade.launcher.enrolment;

import adopting.jade.launcher.request.Conversation;
import adopting.jade.transport.protocol.PartyMessage;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;

/**
 * Chooses the variables to search again when a problem changes that was not proven in time. Another
 * search of the whole would use up its time too, and move values that the change does not touch.
 */
final class LocalRepair {
  /** The variables of the changed constraints, and then their neighbours too. */
  private static final int NEIGHBOURHOODS = 2;

  /** Each attempt gets one part in so many of the time limit. */
  private static final int TIME_SHARE = 4;

  private record FactorId(Conversation party, int serial) {}

  private final Queue<Pins> attempts = new ArrayDeque<>();
  private Duration spent = Duration.ZERO;

  /** The scopes in the problem that was last answered. Empty unless its search ran out of time. */
  private Map<FactorId, List<String>> answered = Map.of();

  void onAnswer(List<Member> parties, boolean ranOutOfTime) {
    answered = ranOutOfTime ? scopes(parties) : Map.of();
  }

  /**
   * Plans an attempt for each neighbourhood of the change, smallest first. There are none if no
   * constraint has changed, or if most variables would be free.
   */
  void plan(List<Member> parties, List<HeldValue> held) {
    attempts.clear();
    spent = Duration.ZERO;
    if (answered.isEmpty()) {
      return;
    }
    Map<FactorId, List<String>> scopes = scopes(parties);
    Set<String> free = new HashSet<>();
    addUnmatched(scopes, answered, free);
    addUnmatched(answered, scopes, free);
    long variables = scopes.values().stream().flatMap(List::stream).distinct().count();
    Map<String, Integer> pinned = steadyValues(held);
    while (attempts.size() < NEIGHBOURHOODS && !free.isEmpty()) {
      pinned.keySet().removeAll(free);
      if (2L * pinned.size() <= variables) {
        return;
      }
      attempts.add(new Pins(Map.copyOf(pinned)));
      Set<String> inside = Set.copyOf(free);
      scopes.values().stream()
          .filter(scope -> !Collections.disjoint(inside, scope))
          .forEach(free::addAll);
    }
  }

  /** The pins of the attempt that is due; none when it is time to search the whole. */
  Pins next() {
    return attempts.isEmpty() ? Pins.NONE : attempts.element();
  }

  /** How much of a time limit that attempt gets. */
  Duration timeOfNext(Duration limit) {
    return attempts.isEmpty() ? limit.minus(spent) : limit.dividedBy(TIME_SHARE);
  }

  void onFailed(Duration elapsed) {
    attempts.remove();
    spent = spent.plus(elapsed);
  }

  /** Without those for which some party would pay a price, since it was told another value. */
  private static Map<String, Integer> steadyValues(List<HeldValue> held) {
    Map<String, Integer> values = new HashMap<>();
    held.stream()
        .filter(HeldValue::isTie)
        .forEach(tie -> values.put(tie.variable(), tie.position()));
    for (HeldValue value : held) {
      values.computeIfPresent(
          value.variable(), (name, kept) -> kept == value.position() ? kept : null);
    }
    return values;
  }

  private static void addUnmatched(
      Map<FactorId, List<String>> these, Map<FactorId, List<String>> others, Set<String> into) {
    these.forEach((id, scope) -> into.addAll(others.containsKey(id) ? List.of() : scope));
  }

  private static Map<FactorId, List<String>> scopes(List<Member> parties) {
    Map<FactorId, List<String>> scopes = new HashMap<>();
    for (Member party : parties) {
      List<PartyMessage.DeclaredVariable> variables = party.declaration().variables();
      for (PartyMessage.Scope scope : party.declaration().scopes()) {
        scopes.put(
            new FactorId(party.conversation(), scope.serial()),
            Arrays.stream(scope.variables()).mapToObj(i -> variables.get(i).name()).toList());
      }
    }
    return scopes;
  }
}
