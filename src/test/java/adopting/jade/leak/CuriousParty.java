package adopting.jade.leak;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.message.BoundTable;
import adopting.engine.core.message.SweepMessage;
import adopting.engine.core.nogood.Context;
import adopting.engine.core.nogood.ValuedNogood;
import adopting.engine.core.table.CostTable;
import adopting.engine.plan.Tuning;
import adopting.jade.leak.Knowledge.Entry;
import adopting.jade.testing.Office;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * A person who follows the protocol, and analyses every nogood, table and batch that it is sent.
 */
final class CuriousParty {
  /** Fewer different costs could fit a line by chance. */
  private static final int FEWEST_COSTS = 4;

  private static final int MOST_TABLE_LINES = 256;

  private final Office office;
  private final int self;
  private final Knowledge knowledge;
  private final Set<Integer> pooledFrom = new HashSet<>();
  private final Map<Office.Meeting, long[]> pooled = new HashMap<>();
  private final Set<Integer> seenUnmasked = new HashSet<>();
  private boolean swept;
  private int pooledSums;

  CuriousParty(Office office, int self) {
    this.office = office;
    this.self = self;
    knowledge = new Knowledge(office);
    for (Entry entry : knowledge.entriesOf(self)) {
      knowledge.guessSum(List.of(entry), knowledge.nuisance(entry));
    }
  }

  void receive(int sender, Object part, Layout layout) {
    if (part instanceof ValuedNogood nogood) {
      read(nogood, layout);
    } else if (part instanceof BoundTable table) {
      read(sender, table.table(), layout);
    } else if (part instanceof SweepMessage.Batch batch) {
      swept = true;
      scan(sender, batch.longs());
      scan(sender, batch.terms());
      if (batch.terms().length > 0 && pooledFrom.add(sender)) {
        pool(sender, batch.terms(), layout);
      }
    }
  }

  /** What it knows once all has been received. */
  Knowledge conclude() {
    pooled.forEach(this::readPooled);
    if (swept) {
      office.meetings().stream()
          .filter(meeting -> meeting.attendees().contains(self))
          .forEach(this::grantTotals);
    }
    if (!swept) {
      IntStream.range(0, office.diaries().size()).forEach(this::readSilence);
    }
    return knowledge;
  }

  /** No nogood costs 0, so once all of a person's other slots have had one, the rest cost that. */
  private void readSilence(int person) {
    List<Entry> costless =
        knowledge.entriesOf(person).stream()
            .filter(entry -> !knowledge.isBusy(entry) && knowledge.nuisance(entry) == 0)
            .toList();
    if (knowledge.entriesKnown(person) + costless.size() >= office.slots()) {
      costless.forEach(entry -> knowledge.guessSum(List.of(entry), 0));
    }
  }

  /** The people whose costs it has found in a message, up to a factor and a constant. */
  Set<Integer> seenUnmasked() {
    return seenUnmasked;
  }

  /** How many true totals it got by adding masked terms. */
  int pooledSums() {
    return pooledSums;
  }

  /** A nogood of extra nodes is the cost of their constraints under its context. */
  private void read(ValuedNogood nogood, Layout layout) {
    List<Entry> entries = new ArrayList<>();
    for (int node : nogood.references().toArray()) {
      if (layout.meetings().containsKey(node)) {
        return;
      }
      for (Layout.Term term : layout.termsAt(node)) {
        int slot = nogood.context().valueOf(term.node());
        if (slot != Context.ABSENT) {
          entries.add(new Entry(term.person(), slot));
        }
      }
    }
    if (nogood.cost() == Costs.INFINITE) {
      knowledge.guessSomeBusy(entries);
    } else {
      knowledge.guessSum(entries, nogood.cost());
    }
  }

  private void read(int sender, CostTable table, Layout layout) {
    int stride = table.entries().length();
    for (int axis = 0; axis < table.scope().length; axis++) {
      int size = table.sizes()[axis];
      int step = stride / size;
      stride = step;
      Office.Meeting meeting = layout.meetings().get(table.scope()[axis]);
      int lines =
          meeting == null || !meeting.attendees().contains(sender)
              ? 0
              : Math.min(MOST_TABLE_LINES, table.entries().length() / size);
      for (int line = 0; line < lines; line++) {
        int first = line / step * step * size + line % step;
        match(sender, List.of(sender), slot -> table.cost(first + slot * step));
      }
    }
  }

  private void scan(int sender, long[] numbers) {
    for (Office.Meeting meeting : office.meetings()) {
      boolean shared =
          numbers.length > 0
              && meeting.attendees().contains(sender)
              && meeting.attendees().contains(self);
      for (int at = 0; shared && at + office.slots() <= numbers.length; at++) {
        int first = at;
        match(sender, meeting.attendees(), slot -> numbers[first + slot]);
      }
    }
  }

  /**
   * Whether a vector rises in line with a person's costs, on the slots that all attendees have
   * free.
   */
  private void match(int person, Collection<Integer> attendees, IntToLongFunction vector) {
    TreeMap<Long, Long> line = new TreeMap<>();
    List<Entry> read = new ArrayList<>();
    for (Entry entry : knowledge.entriesOf(person)) {
      long number = vector.applyAsLong(entry.slot());
      if (number != Costs.INFINITE
          && at(attendees, entry.slot()).stream().noneMatch(knowledge::isBusy)) {
        if (line.computeIfAbsent(knowledge.nuisance(entry), any -> number) != number) {
          return;
        }
        read.add(entry);
      }
    }
    if (line.size() >= FEWEST_COSTS && isRisingLine(line)) {
      seenUnmasked.add(person);
      read.forEach(entry -> knowledge.guessSum(List.of(entry), knowledge.nuisance(entry)));
      knowledge.entriesOf(person).stream()
          .filter(entry -> vector.applyAsLong(entry.slot()) == Costs.INFINITE)
          .forEach(entry -> knowledge.guessSomeBusy(List.of(entry)));
    }
  }

  private static boolean isRisingLine(NavigableMap<Long, Long> points) {
    long cost = points.firstKey();
    long number = points.firstEntry().getValue();
    long slope = (points.lastEntry().getValue() - number) / (points.lastKey() - cost);
    return slope > 0
        && points.entrySet().stream()
            .allMatch(point -> point.getValue() == number + slope * (point.getKey() - cost));
  }

  /** A sender's first terms are its costs and then its marks, for each meeting organised here. */
  private void pool(int sender, long[] terms, Layout layout) {
    int at = 0;
    for (Office.Meeting meeting : new TreeMap<>(layout.meetings()).values()) {
      if (meeting.organiser() == self && meeting.attendees().contains(sender)) {
        long[] sum = pooled.computeIfAbsent(meeting, any -> new long[2 * office.slots()]);
        int first = at;
        Arrays.setAll(sum, i -> sum[i] + terms[first + i]);
        at += sum.length;
      }
    }
  }

  private void readPooled(Office.Meeting meeting, long[] sum) {
    List<Integer> others = meeting.attendees().stream().filter(person -> person != self).toList();
    long resolution = (long) Tuning.DEFAULT.get(Tuning.Parameter.SWEEP_RESOLUTION);
    for (int slot = 0; slot < office.slots(); slot++) {
      if (sum[office.slots() + slot] != 0) {
        knowledge.guessSomeBusy(at(others, slot));
      } else if (knowledge.guessSum(at(others, slot), sum[slot] / resolution)) {
        pooledSums++;
      }
    }
  }

  /** Shifting returns parts of a meeting's totals to all attendees, so they are taken as known. */
  private void grantTotals(Office.Meeting meeting) {
    for (int slot = 0; slot < office.slots(); slot++) {
      List<Entry> entries = at(meeting.attendees(), slot);
      knowledge.guessSum(entries, knowledge.total(entries));
      knowledge.guessSomeBusy(entries);
    }
  }

  private static List<Entry> at(Collection<Integer> people, int slot) {
    return people.stream().map(person -> new Entry(person, slot)).toList();
  }
}
