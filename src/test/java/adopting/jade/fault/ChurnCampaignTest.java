package adopting.jade.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import adopting.jade.testing.SharedPlatform;
import adopting.jade.transport.protocol.Directory;
import jade.domain.FIPAException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * An open problem of about 50 parties on three processes, and a launcher in a fourth, through
 * seeded events. Properties: {@code events} and {@code seed}.
 */
@Tag("slow")
class ChurnCampaignTest {
  private static final int PARTIES = 50;
  private static final int NAMES = 60;
  private static final long HEAP_SLACK = 2 << 20;

  /** The pool of delivery threads shrinks back to this. */
  private static final int DELIVERY_THREADS = 4;

  private final Random random = new Random(Long.getLong("seed", 1));
  private final List<RemoteOffice.Remote> processes = new ArrayList<>();
  private final Map<String, Integer> counts = new TreeMap<>();
  private RemoteOffice office;
  private RemoteOffice.Remote launcher;
  private String launcherName = SharedPlatform.fresh("launcher");
  private Map<Integer, Integer> answer;
  @TempDir Path folder;

  private record Footprint(List<Long> threads, int agents, int entries) {}

  @Test
  void everyLivePartyAlwaysGetsTheSameOptimalAnswer() throws Exception {
    try (RemoteOffice started = new RemoteOffice(folder, 0)) {
      office = started;
      launcher = office.startLauncher(launcherName, "max-solves=1");
      IntStream.range(0, 3).forEach(i -> processes.add(office.startProcess()));
      restoreFirstParties();
      Footprint before = footprint();
      List<Long> heapsBefore = measure(2);

      int events = Integer.getInteger("events", 200);
      long longest = 0;
      for (int event = 0; event < events; event++) {
        long began = System.nanoTime();
        // The last launcher lives long enough for a leak to show.
        counts.merge(next(event < events * 2 / 3), 1, Integer::sum);
        longest = Math.max(longest, System.nanoTime() - began);
      }

      restoreFirstParties();
      await()
          .atMost(SharedPlatform.PATIENCE)
          .pollInSameThread()
          .untilAsserted(
              () -> {
                assertThat(footprint()).isEqualTo(before);
                assertThat(measure(1)).allMatch(threads -> threads <= DELIVERY_THREADS);
              });
      List<Long> heapsAfter = measure(2);
      System.out.printf(
          "%s; longest %d s; %s; heaps %s before, %s after%n",
          counts, TimeUnit.NANOSECONDS.toSeconds(longest), before, heapsBefore, heapsAfter);
      for (int i = 0; i < heapsBefore.size(); i++) {
        assertThat(heapsAfter.get(i)).isLessThan(heapsBefore.get(i) + HEAP_SLACK);
      }
    }
  }

  /** Makes one thing happen, checks the answer after it, and returns its kind. */
  private String next(boolean mayKillLauncher) {
    int kind = random.nextInt(100);
    List<Person> present = List.copyOf(office.people().values());
    Person someone = present.get(random.nextInt(present.size()));
    if (kind < 5 && mayKillLauncher) {
      office.kill(launcher);
      launcherName = random.nextBoolean() ? launcherName : SharedPlatform.fresh("launcher");
      launcher = office.startLauncher(launcherName, "max-solves=1");
      assertThat(office.awaitAnswer()).isEqualTo(answer);
      return "launcher killed";
    } else if (kind >= 97) {
      killProcess(1 + random.nextInt(2));
      return "process killed";
    }
    String verb =
        kind < 35
            ? "change"
            : random.nextInt(10) + PARTIES - 5 >= present.size()
                ? "join"
                : kind < 70 ? "leave" : "kill";
    if (verb.equals("join")) {
      int[] absent =
          IntStream.range(0, NAMES)
              .filter(number -> !office.people().containsKey(number))
              .toArray();
      join(new Person(absent[random.nextInt(absent.length)], random.nextLong()));
    } else {
      office.order(verb, new Person(someone.number(), random.nextLong()));
    }
    Map<Integer, Integer> previous = answer;
    answer = office.awaitAnswer();
    previous.keySet().retainAll(answer.keySet());
    assertThat(
            previous.entrySet().stream()
                .filter(slot -> !answer.get(slot.getKey()).equals(slot.getValue()))
                .count())
        .as("meetings moved by a %s", verb)
        .isEqualTo(Person.optimum(office.people().values(), previous).changes());
    return verb;
  }

  /** The first process is never killed, so that a leak would show there. */
  private void killProcess(int which) {
    List<Person> dead = office.kill(processes.get(which));
    office.awaitAnswer();
    processes.set(which, office.startProcess());
    dead.forEach(this::join);
    answer = office.awaitAnswer();
  }

  private void restoreFirstParties() {
    for (int number = NAMES - 1; number >= 0; number--) {
      Person person = new Person(number, number);
      if (office.people().containsKey(number)) {
        office.order(number < PARTIES ? "change" : "leave", person);
      } else if (number < PARTIES) {
        join(person);
      }
    }
    answer = office.awaitAnswer();
  }

  private void join(Person person) {
    office.join(person, processes.get(person.number() % processes.size()));
  }

  private Footprint footprint() throws FIPAException {
    int entries = 0;
    for (String type : List.of(Directory.LAUNCHER, Directory.HOST, Directory.SOLVER)) {
      entries += office.platform().listed(type).size();
    }
    return new Footprint(measure(0), office.platform().agents().size(), entries);
  }

  /** One figure of {@link PartyKeeper#footprint} from each process, the launcher's last. */
  private List<Long> measure(int figure) {
    return Stream.concat(processes.stream(), Stream.of(launcher))
        .map(remote -> Long.valueOf(office.ask(remote, "footprint").split(" ", -1)[figure]))
        .toList();
  }
}
