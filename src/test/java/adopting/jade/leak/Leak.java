package adopting.jade.leak;

import adopting.Solution;
import adopting.jade.testing.MessageRecorder;
import adopting.jade.testing.Office;
import adopting.jade.testing.ParticipantGroup;
import adopting.jade.testing.RecordedContent;
import adopting.jade.transport.protocol.PartyMessage;
import adopting.jade.transport.protocol.Payload;
import adopting.wire.MalformedContentException;
import jade.core.AID;
import jade.lang.acl.ACLMessage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;

/**
 * What one recorded solve of an office gave away. Shares are means over the calendars of the people
 * who have meetings, each as known to whichever other party knows most of it.
 *
 * @param entries the share of slots known to be busy, or whose nuisance is known
 * @param free the share of slots known to be free
 * @param whole the calendars of which one party knows every entry
 * @param launcher the share of entries that the launcher knows
 * @param unmasked the calendars whose costs were found in a table or a batch
 * @param pooledSums the true totals that organisers got by adding masked terms
 */
public record Leak(
    Solution solution,
    int calendars,
    double entries,
    double free,
    int whole,
    double launcher,
    int unmasked,
    int pooledSums) {
  private record Part(int sender, int receiver, Object content, Layout layout) {}

  private static final int LAUNCHER = -1;

  /** Solves a seeded office on real agents, all of which set these options. */
  public static Leak measure(
      int people, int meetings, int slots, long seed, Map<String, String> options)
      throws InterruptedException, MalformedContentException {
    try (ParticipantGroup group = new ParticipantGroup(people);
        MessageRecorder.Recording traffic = MessageRecorder.record()) {
      Office office = Office.of(people, meetings, slots, group::name, new Random(seed));
      List<Solution> results = new ArrayList<>();
      for (ParticipantGroup.UserAgent member :
          group.joinAll(
              office.problems(),
              builder -> {
                options.forEach(builder::option);
                return builder;
              })) {
        results.add(member.result());
      }
      Map<String, Integer> numbers = new HashMap<>();
      IntStream.range(0, people).forEach(person -> numbers.put(group.name(person), person));
      return of(office, results.get(0), parts(office, numbers, traffic.messages()));
    }
  }

  private static List<Part> parts(
      Office office, Map<String, Integer> people, List<ACLMessage> messages)
      throws MalformedContentException {
    List<Part> parts = new ArrayList<>();
    Map<Integer, Integer> firstFactors = new HashMap<>();
    Map<Integer, Layout> layouts = new HashMap<>();
    Layout layout = new Layout(office);
    for (ACLMessage message : messages) {
      int sender = people.getOrDefault(message.getSender().getLocalName(), LAUNCHER);
      int receiver =
          people.getOrDefault(((AID) message.getAllReceiver().next()).getLocalName(), LAUNCHER);
      for (Object content : RecordedContent.all(Object.class, List.of(message))) {
        if (content instanceof PartyMessage.StartRound start) {
          firstFactors.put(receiver, start.firstFactor());
        } else if (content instanceof Payload.Setup setup) {
          layout = layouts.computeIfAbsent(setup.search(), any -> new Layout(office));
          layout.add(receiver, firstFactors.get(receiver), setup.shares());
        } else if (content instanceof Record) {
          parts.add(new Part(sender, receiver, content, layout));
        }
      }
    }
    return parts;
  }

  private static Leak of(Office office, Solution solution, List<Part> parts) {
    int people = office.diaries().size();
    List<CuriousParty> parties =
        IntStream.range(0, people).mapToObj(person -> new CuriousParty(office, person)).toList();
    CuriousLauncher launcher = new CuriousLauncher(office);
    for (Part part : parts) {
      if (part.sender() == LAUNCHER || part.receiver() == LAUNCHER) {
        launcher.see(Math.max(part.sender(), part.receiver()), part.content(), part.layout());
      } else {
        parties.get(part.receiver()).receive(part.sender(), part.content(), part.layout());
      }
    }
    List<Knowledge> known = parties.stream().map(CuriousParty::conclude).toList();
    Knowledge ofLauncher = launcher.conclude();
    int[] attending =
        IntStream.range(0, people)
            .filter(person -> !office.diaries().get(person).meetings().isEmpty())
            .toArray();
    int[] entries =
        IntStream.of(attending)
            .map(person -> most(known, person, Knowledge::entriesKnown))
            .toArray();
    double all = (double) attending.length * office.slots();
    return new Leak(
        solution,
        attending.length,
        IntStream.of(entries).sum() / all,
        IntStream.of(attending).map(person -> most(known, person, Knowledge::knownFree)).sum()
            / all,
        (int) IntStream.of(entries).filter(count -> count == office.slots()).count(),
        IntStream.of(attending).map(ofLauncher::entriesKnown).sum() / all,
        (int) parties.stream().flatMap(party -> party.seenUnmasked().stream()).distinct().count(),
        parties.stream().mapToInt(CuriousParty::pooledSums).sum());
  }

  private static int most(
      List<Knowledge> known, int person, ToIntBiFunction<Knowledge, Integer> count) {
    return IntStream.range(0, known.size())
        .filter(other -> other != person)
        .map(other -> count.applyAsInt(known.get(other), person))
        .max()
        .orElse(0);
  }
}
