import adopting.Solution;
import adopting.Status;
import adopting.Steadiness;
import adopting.jade.LauncherAgent;
import adopting.jade.Participation;
import adopting.model.Constraint;
import adopting.model.Problem;
import adopting.model.Variable;
import jade.core.Agent;
import jade.core.ProfileImpl;
import jade.wrapper.AgentContainer;
import jade.wrapper.AgentController;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * An office that people join and leave, and whose launcher is replaced. Nobody has a list of the
 * others, and a meeting moves only when that is worth its price.
 *
 * <pre>java -cp target/adopting.jar examples/java/Office.java</pre>
 */
public class Office {
  static final List<Integer> HOURS = List.of(9, 10, 11, 14, 15, 16);
  static final Variable<Integer> REVIEW = Variable.of("review", HOURS).ownedBy("ann");
  static final Variable<Integer> BUDGET = Variable.of("budget", HOURS).ownedBy("cai");

  final Map<String, Assistant> present = new TreeMap<>();
  final AgentContainer platform;

  /** One person's agent. Nobody else sees its fields. */
  static class Assistant extends Agent {
    private final BlockingQueue<String> news = new LinkedBlockingQueue<>();
    private final Participation participation;
    private Set<String> colleagues = Set.of();

    Assistant(List<Variable<Integer>> meetings, Set<Integer> busy, int favourite) {
      Problem.Builder model = Problem.builder();
      for (Variable<Integer> meeting : meetings) {
        model.variable(meeting);
        model.add(Constraint.hard(meeting, hour -> !busy.contains(hour)));
        model.add(Constraint.soft(meeting, hour -> Math.abs(hour - favourite)));
      }
      if (meetings.size() > 1) {
        model.add(Constraint.allDifferent(meetings));
      }
      participation =
          Participation.open("monday")
              .quorum(2)
              .steady(Steadiness.fewestChanges().price(1.5))
              .onParties(names -> colleagues = names)
              .declare(model.build(), this::onResult);
    }

    @Override
    protected void setup() {
      addBehaviour(participation);
    }

    private void onResult(Solution solution) {
      news.add(solution + " among " + colleagues);
      if (solution.status() != Status.OPTIMAL) {
        System.out.println(getLocalName() + ": " + solution);
        System.exit(1);
      }
    }
  }

  Office() throws Exception {
    platform = startPlatform();
  }

  public static void main(String[] args) throws Exception {
    Office office = new Office();
    AgentController launcher = office.startLauncher("launcher");

    office.join("ann", new Assistant(List.of(REVIEW), Set.of(11), 9));
    office.join("bob", new Assistant(List.of(REVIEW, BUDGET), Set.of(9, 15), 10));
    office.show("ann and bob join, which makes a quorum");

    office.join("cai", new Assistant(List.of(BUDGET), Set.of(11, 16), 14));
    office.show("cai joins, and is busy at 11");

    office.present.remove("cai").participation.leave();
    office.show("cai leaves; the budget moves back, which saves more than its price");

    office.join("dev", new Assistant(List.of(REVIEW), Set.of(), 11));
    office.show("dev joins, and nothing is worth moving");

    office.present.remove("ann").doDelete();
    office.show("ann's agent dies; bob stands in as the owner of the review");

    office.startLauncher("spare");
    launcher.kill();
    office.show("the launcher dies, and the spare takes over");
    System.exit(0);
  }

  void join(String name, Assistant assistant) throws Exception {
    present.put(name, assistant);
    platform.acceptNewAgent(name, assistant).start();
  }

  void show(String event) throws InterruptedException {
    System.out.println(event);
    for (Map.Entry<String, Assistant> person : present.entrySet()) {
      System.out.println("  " + person.getKey() + ": " + person.getValue().news.take());
    }
  }

  AgentController startLauncher(String name) throws Exception {
    AgentController launcher = platform.createNewAgent(name, LauncherAgent.class.getName(), null);
    launcher.start();
    return launcher;
  }

  /** A platform on loopback and a free port. In a real system the agents have theirs already. */
  private static AgentContainer startPlatform() throws Exception {
    Path folder = Files.createTempDirectory("office");
    folder.toFile().deleteOnExit();
    folder.resolve("APDescription.txt").toFile().deleteOnExit();
    ProfileImpl profile = new ProfileImpl("127.0.0.1", 0, "office");
    profile.setParameter("local-host", "127.0.0.1");
    profile.setParameter("local-port", "0");
    profile.setParameter("jade_imtp_leap_JICP_JICPServer_acceptlocalhostonly", "true");
    profile.setParameter("detect-main", "false");
    profile.setParameter("file-dir", folder + "/");
    profile.setSpecifiers("mtps", new jade.util.leap.ArrayList());
    return jade.core.Runtime.instance().createMainContainer(profile);
  }
}
