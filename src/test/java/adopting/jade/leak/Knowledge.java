package adopting.jade.leak;

import adopting.jade.testing.Office;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What one observer can work out about the calendars. It is offered guesses, keeps those that are
 * true, and combines them by Gaussian elimination. A real observer could not check its guesses, so
 * this errs on its side.
 */
final class Knowledge {
  private static final long PRIME = Integer.MAX_VALUE;

  /** One person's entry for one slot. */
  record Entry(int person, int slot) {}

  private final Office office;
  private final Set<List<Entry>> sums = new HashSet<>();
  private final Set<Entry> free = new HashSet<>();
  private final Set<List<Entry>> someBusy = new HashSet<>();

  /**
   * The sums in reduced row echelon form, by pivot. Only which are known matters, not their values.
   */
  private final Map<Entry, Map<Entry, Long>> rows = new HashMap<>();

  Knowledge(Office office) {
    this.office = office;
  }

  /** As the engine has it: above the person's least. */
  long nuisance(Entry entry) {
    int[] all = office.diaries().get(entry.person()).nuisance();
    return (long) all[entry.slot()] - Arrays.stream(all).min().orElseThrow();
  }

  boolean isBusy(Entry entry) {
    return office.diaries().get(entry.person()).busy().get(entry.slot());
  }

  long total(Collection<Entry> entries) {
    return entries.stream().mapToLong(this::nuisance).sum();
  }

  /** Guesses that these slots are free and their nuisances add up to {@code total}. */
  boolean guessSum(List<Entry> entries, long total) {
    boolean holds =
        !entries.isEmpty() && entries.stream().noneMatch(this::isBusy) && total(entries) == total;
    if (holds && sums.add(entries)) {
      free.addAll(entries);
      addRow(entries);
    }
    return holds;
  }

  void guessSomeBusy(List<Entry> entries) {
    if (entries.stream().anyMatch(this::isBusy)) {
      someBusy.add(entries);
    }
  }

  /** The slots of a person that it knows to be busy, or whose nuisance it knows. */
  int entriesKnown(int person) {
    return (int)
        entriesOf(person).stream()
            .filter(entry -> knowsNuisance(entry) || knowsBusy(entry))
            .count();
  }

  int knownFree(int person) {
    return (int) entriesOf(person).stream().filter(free::contains).count();
  }

  List<Entry> entriesOf(int person) {
    return IntStream.range(0, office.slots()).mapToObj(slot -> new Entry(person, slot)).toList();
  }

  private boolean knowsNuisance(Entry entry) {
    return rows.getOrDefault(entry, Map.of()).size() == 1;
  }

  private boolean knowsBusy(Entry entry) {
    return isBusy(entry)
        && someBusy.stream()
            .anyMatch(
                some ->
                    some.contains(entry)
                        && some.stream()
                            .allMatch(other -> other.equals(entry) || free.contains(other)));
  }

  private void addRow(List<Entry> entries) {
    Map<Entry, Long> row = new HashMap<>();
    entries.forEach(entry -> row.merge(entry, 1L, Long::sum));
    for (Entry entry : List.copyOf(row.keySet())) {
      if (rows.containsKey(entry)) {
        eliminate(row, entry, rows.get(entry));
      }
    }
    if (!row.isEmpty()) {
      Entry pivot = row.keySet().iterator().next();
      long inverse =
          BigInteger.valueOf(row.get(pivot)).modInverse(BigInteger.valueOf(PRIME)).longValue();
      row.replaceAll((entry, factor) -> factor * inverse % PRIME);
      rows.values().forEach(other -> eliminate(other, pivot, row));
      rows.put(pivot, row);
    }
  }

  private static void eliminate(Map<Entry, Long> row, Entry pivot, Map<Entry, Long> pivotRow) {
    Long times = row.get(pivot);
    if (times != null) {
      pivotRow.forEach(
          (entry, factor) ->
              row.put(entry, Math.floorMod(row.getOrDefault(entry, 0L) - times * factor, PRIME)));
      row.values().removeIf(factor -> factor == 0);
    }
  }
}
