package adopting.jade.launcher.enrolment;

import adopting.jade.transport.protocol.EnrolmentTerms;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * Remembers for a while that a party could not declare, so that those who come after it are told at
 * once. Each is told once, and none is if the party has tried again.
 */
final class Withdrawals {
  private static final int MOST = 1000;
  private static final long LONGEST_MILLIS = TimeUnit.HOURS.toMillis(1);

  private record Key(String problem, String group) {}

  private record Withdrawal(String party, String cause, Set<String> told, long until) {}

  private final Map<Key, Withdrawal> byProblem = new LinkedHashMap<>();

  void add(String problem, EnrolmentTerms terms, String party, String cause, Set<String> told) {
    long now = System.nanoTime();
    byProblem.values().removeIf(old -> now - old.until() >= 0);
    if (byProblem.size() >= MOST) {
      byProblem.remove(byProblem.keySet().iterator().next());
    }
    Key key = new Key(problem, terms.group());
    Withdrawal before = byProblem.get(key);
    Set<String> all = new HashSet<>(told);
    all.add(party);
    all.addAll(before == null ? Set.of() : before.told());
    long until = now + TimeUnit.MILLISECONDS.toNanos(Math.min(terms.waitMillis(), LONGEST_MILLIS));
    byProblem.put(key, new Withdrawal(party, cause, all, until));
  }

  /** What a party that enrols must be told, if anything. */
  Optional<String> take(String problem, EnrolmentTerms terms, String party) {
    Key key = new Key(problem, terms.group());
    Withdrawal known = byProblem.get(key);
    if (known == null) {
      return Optional.empty();
    } else if (known.party().equals(party) || System.nanoTime() - known.until() >= 0) {
      byProblem.remove(key);
      return Optional.empty();
    }
    return Optional.of(known.cause()).filter(any -> known.told().add(party) && !terms.returning());
  }
}
