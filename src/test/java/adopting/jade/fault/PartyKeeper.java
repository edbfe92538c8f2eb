package adopting.jade.fault;

import static org.awaitility.Awaitility.await;

import adopting.Solution;
import adopting.Status;
import adopting.jade.Participation;
import adopting.jade.compat.Agents;
import adopting.jade.testing.SharedPlatform;
import jade.core.AID;
import jade.core.Agent;
import jade.core.behaviours.CyclicBehaviour;
import jade.lang.acl.ACLMessage;
import jade.wrapper.ControllerException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Starts, changes and ends the parties of its process at a test's command. They send their results
 * to the test, which gives its name, the problem's name and any closed list as the arguments.
 */
@SuppressWarnings("serial")
public final class PartyKeeper extends Agent {
  static final String COMMANDS = "commands";
  static final String RESULTS = "results";

  private final Map<Integer, Party> parties = new HashMap<>();

  private final class Party extends Agent {
    private volatile Person person;
    private final Participation participation;
    private int present;

    Party(Person first, Participation.Builder terms) {
      person = first;
      participation =
          terms
              .onParties(names -> present = names.size())
              .declare(first.problem(prefix()), this::report);
      addBehaviour(participation);
    }

    private void report(Solution solution) {
      ACLMessage report = new ACLMessage(ACLMessage.INFORM);
      report.addReceiver(new AID(argument(0), AID.ISLOCALNAME));
      report.setConversationId(RESULTS);
      String values =
          solution
              .assignment()
              .map(
                  all ->
                      " "
                          + all.get("m" + person.first())
                          + " "
                          + all.get("m" + (person.first() + 1)))
              .orElse("");
      report.setContent(
          person.number()
              + " "
              + present
              + " "
              + (solution.status() == Status.OPTIMAL
                  ? solution.cost().orElseThrow() + values
                  : solution));
      send(report);
    }
  }

  /** What a leak would increase. Pools and JADE's connections come and go with the traffic. */
  static String footprint() {
    long threads =
        Thread.getAllStackTraces().keySet().stream()
            .filter(thread -> !thread.getClass().getName().startsWith("jade.imtp"))
            .filter(
                thread ->
                    Stream.of(
                            "adopting-delivery", "CompletableFuture", "ForkJoinPool", "awaitility")
                        .noneMatch(thread.getName()::startsWith))
            .count();
    long delivering =
        Thread.getAllStackTraces().keySet().stream()
            .filter(thread -> thread.getName().equals("adopting-delivery"))
            .count();
    return threads + " " + delivering + " " + liveBytes();
  }

  /** The serial collector compacts fully only every fourth time. */
  private static long liveBytes() {
    long least = Long.MAX_VALUE;
    for (int i = 0; i < 4; i++) {
      System.gc();
      long used =
          ManagementFactory.getMemoryPoolMXBeans().stream()
              .map(MemoryPoolMXBean::getCollectionUsage)
              .filter(Objects::nonNull)
              .mapToLong(MemoryUsage::getUsed)
              .sum();
      least = Math.min(least, used);
    }
    return least;
  }

  @Override
  protected void setup() {
    addBehaviour(
        new CyclicBehaviour() {
          @Override
          public void action() {
            ACLMessage command = blockingReceive();
            ACLMessage reply = command.createReply();
            reply.setContent(obey(command.getContent().split(" ", -1)));
            send(reply);
          }
        });
  }

  private String obey(String[] words) {
    if (words[0].equals("footprint")) {
      return footprint();
    }
    Person person = new Person(Integer.parseInt(words[1]), Long.parseLong(words[2]));
    switch (words[0]) {
      case "join" -> join(person);
      case "change" -> {
        Party party = parties.get(person.number());
        party.person = person;
        party.participation.change(person.problem(prefix()));
      }
      case "leave" -> {
        Party party = parties.remove(person.number());
        party.participation.leave();
        await()
            .pollInterval(Duration.ofMillis(5))
            .atMost(SharedPlatform.PATIENCE)
            .until(party.participation::done);
        end(party);
      }
      default -> end(parties.remove(person.number()));
    }
    return "done";
  }

  private void join(Person person) {
    int listed = Integer.parseInt(argument(2));
    Participation.Builder terms =
        listed == 0
            ? Participation.open(argument(1))
            : Participation.in(
                argument(1), IntStream.range(0, listed).mapToObj(i -> prefix() + i).toList());
    Party party = new Party(person, terms);
    parties.put(person.number(), party);
    try {
      getContainerController().acceptNewAgent(prefix() + person.number(), party).start();
    } catch (ControllerException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void end(Agent party) {
    Agents.delete(party);
    Agents.join(party);
  }

  private String prefix() {
    return argument(1) + "-p";
  }

  private String argument(int position) {
    return (String) getArguments()[position];
  }
}
