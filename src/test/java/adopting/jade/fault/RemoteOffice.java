package adopting.jade.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import adopting.jade.LauncherAgent;
import adopting.jade.testing.BootProcess;
import adopting.jade.testing.PlatformQuery;
import adopting.jade.testing.SharedPlatform;
import adopting.jade.testing.TestClient;
import adopting.jade.transport.protocol.Directory;
import jade.core.AID;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Parties and launchers in processes of their own, which have joined the shared platform. */
final class RemoteOffice implements AutoCloseable {
  /** A container's process, and the agent in it that takes commands. */
  record Remote(String keeper, BootProcess process) {}

  private final Path folder;
  private final int listed;
  private final String problem = SharedPlatform.fresh("office");
  private final TestClient client = TestClient.start();
  private final PlatformQuery platform = new PlatformQuery();
  private final List<Remote> remotes = new ArrayList<>();
  private final List<String> launchers = new ArrayList<>();
  private final Map<Integer, Person> people = new TreeMap<>();
  private final Map<Integer, Remote> homes = new HashMap<>();
  private final Map<Integer, String> reports = new HashMap<>();

  /** An open problem, or else one whose closed list has the first {@code listed} people. */
  RemoteOffice(Path folder, int listed) {
    this.folder = folder;
    this.listed = listed;
  }

  PlatformQuery platform() {
    return platform;
  }

  Map<Integer, Person> people() {
    return people;
  }

  Remote startProcess() {
    return start("");
  }

  Remote startLauncher(String name, String arguments) {
    Remote remote = start(";" + name + ":" + LauncherAgent.class.getName() + "(" + arguments + ")");
    launchers.add(name);
    platform.awaitListed(Directory.LAUNCHER, name);
    return remote;
  }

  /** Sends SIGKILL, and returns the people who died. */
  List<Person> kill(Remote remote) {
    forgetReports();
    remote.process().kill();
    remotes.remove(remote);
    awaitAgents(names -> !names.contains(remote.keeper()));
    return absent(remote);
  }

  /** Expects answers without the people of {@code remote}, and returns them. */
  List<Person> absent(Remote remote) {
    return List.copyOf(people.keySet()).stream()
        .filter(number -> homes.get(number).equals(remote))
        .map(people::remove)
        .toList();
  }

  void join(Person person, Remote home) {
    homes.put(person.number(), home);
    order("join", person);
  }

  /** Has a person {@code change}, {@code leave} or be killed. */
  void order(String verb, Person person) {
    forgetReports();
    ask(homes.get(person.number()), verb + " " + person.number() + " " + person.seed());
    if (verb.equals("join") || verb.equals("change")) {
      people.put(person.number(), person);
    } else {
      people.remove(person.number());
    }
  }

  String ask(Remote remote, String command) {
    ACLMessage message = new ACLMessage(ACLMessage.REQUEST);
    message.addReceiver(new AID(remote.keeper(), AID.ISLOCALNAME));
    message.setConversationId(PartyKeeper.COMMANDS);
    message.setContent(command);
    client.send(message);
    return client.next(PartyKeeper.COMMANDS).getContent();
  }

  /** Only what the parties say from now on counts. */
  void forgetReports() {
    readReports();
    reports.clear();
  }

  /** Waits until all who are there have been told the same optimal answer, and returns it. */
  Map<Integer, Integer> awaitAnswer() {
    Map<Integer, Integer> slots = new TreeMap<>();
    await()
        .atMost(SharedPlatform.PATIENCE)
        .pollInterval(Duration.ofMillis(20))
        .pollInSameThread()
        .untilAsserted(() -> check(slots));
    return slots;
  }

  /** The next thing that this person is told. */
  String awaitReport(int number) {
    return await()
        .atMost(SharedPlatform.PATIENCE)
        .pollInSameThread()
        .until(() -> readReports().get(number), Objects::nonNull);
  }

  @Override
  public void close() {
    List.copyOf(remotes).forEach(this::kill);
    assertDoesNotThrow(() -> platform.listed(Directory.LAUNCHER)).stream()
        .filter(launchers::contains)
        .forEach(platform::deregister);
    platform.close();
    SharedPlatform.end(List.of(client));
  }

  private void check(Map<Integer, Integer> slots) {
    readReports();
    slots.clear();
    long optimum = Person.optimum(people.values(), Map.of()).cost();
    long total = 0;
    for (Person person : people.values()) {
      assertThat(reports.get(person.number()))
          .as("%s", person)
          .startsWith(people.size() + " " + optimum + " ");
      int[] words =
          Stream.of(reports.get(person.number()).split(" ", -1))
              .mapToInt(Integer::parseInt)
              .toArray();
      for (int i = 0; i < 2; i++) {
        assertThat(slots.putIfAbsent(person.first() + i, words[2 + i])).isIn(null, words[2 + i]);
      }
      total += person.cost(words[2], words[3]);
    }
    assertThat(total).isEqualTo(optimum);
  }

  private Map<Integer, String> readReports() {
    MessageTemplate results = MessageTemplate.MatchConversationId(PartyKeeper.RESULTS);
    for (ACLMessage report = client.receive(results);
        report != null;
        report = client.receive(results)) {
      String[] parts = report.getContent().split(" ", 2);
      reports.put(Integer.valueOf(parts[0]), parts[1]);
    }
    return reports;
  }

  private Remote start(String moreAgents) {
    String keeper = SharedPlatform.fresh("keeper");
    String agents =
        "%s:%s(%s,%s,%s)"
            .formatted(keeper, PartyKeeper.class.getName(), client.getLocalName(), problem, listed);
    Remote remote =
        new Remote(
            keeper,
            BootProcess.container(folder, SharedPlatform.port(), keeper, agents + moreAgents));
    remotes.add(remote);
    remote.process().awaitOutput("is ready");
    return remote;
  }

  private void awaitAgents(Predicate<List<String>> condition) {
    await()
        .atMost(SharedPlatform.PATIENCE)
        .pollInterval(Duration.ofMillis(20))
        .until(platform::agents, condition);
  }
}
