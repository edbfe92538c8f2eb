import adopting.Solution;
import adopting.Status;
import adopting.jade.LauncherAgent;
import adopting.jade.Participation;
import adopting.model.Constraint;
import adopting.model.Problem;
import adopting.model.Variable;
import jade.core.Agent;
import jade.core.ProfileImpl;
import jade.wrapper.AgentContainer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * Three assistants fix two meetings without showing their calendars. Then one calendar changes, and
 * they solve again.
 *
 * <pre>java -cp target/adopting.jar examples/java/Meetings.java</pre>
 */
public class Meetings {
  static final List<String> PARTIES = List.of("ann", "bob", "cai");
  static final List<Integer> HOURS = List.of(9, 10, 11, 14, 15, 16);
  static final Variable<Integer> REVIEW = Variable.of("review", HOURS).ownedBy("ann");
  static final Variable<Integer> BUDGET = Variable.of("budget", HOURS).ownedBy("cai");

  /** One person's agent. Nobody else sees its fields. */
  static class Assistant extends Agent {
    private final List<Variable<Integer>> meetings;
    private final Set<Integer> busy;
    private final int favourite;
    private final BlockingQueue<Solution> results = new LinkedBlockingQueue<>();
    private Participation participation;

    Assistant(List<Variable<Integer>> meetings, Set<Integer> busy, int favourite) {
      this.meetings = meetings;
      this.busy = new HashSet<>(busy);
      this.favourite = favourite;
    }

    @Override
    protected void setup() {
      participation = Participation.in("monday", PARTIES).declare(wishes(), results::add);
      addBehaviour(participation);
    }

    private Problem wishes() {
      Problem.Builder model = Problem.builder();
      for (Variable<Integer> meeting : meetings) {
        model.variable(meeting);
        model.add(Constraint.hard(meeting, hour -> !busy.contains(hour)));
        model.add(Constraint.soft(meeting, hour -> Math.abs(hour - favourite)));
      }
      if (meetings.size() > 1) {
        model.add(Constraint.allDifferent(meetings));
      }
      return model.build();
    }

    /** Called between solves, when the agent does not read its calendar. */
    void book(int hour) {
      busy.add(hour);
      participation.change(wishes());
    }
  }

  public static void main(String[] args) throws Exception {
    Assistant bob = new Assistant(List.of(REVIEW, BUDGET), Set.of(9, 15), 10);
    Map<String, Assistant> assistants =
        new TreeMap<>(
            Map.of(
                "ann", new Assistant(List.of(REVIEW), Set.of(11), 9),
                "bob", bob,
                "cai", new Assistant(List.of(BUDGET), Set.of(10, 16), 11)));
    AgentContainer platform = startPlatform();
    platform.createNewAgent("launcher", LauncherAgent.class.getName(), null).start();
    for (String name : PARTIES) {
      platform.acceptNewAgent(name, assistants.get(name)).start();
    }
    boolean solved = show(assistants);
    System.out.println("bob is now busy at 10");
    bob.book(10);
    System.exit(solved && show(assistants) ? 0 : 1);
  }

  private static boolean show(Map<String, Assistant> assistants) throws InterruptedException {
    boolean solved = true;
    for (String name : PARTIES) {
      Solution solution = assistants.get(name).results.take();
      System.out.println(name + ": " + solution);
      solved &= solution.status() == Status.OPTIMAL;
    }
    return solved;
  }

  /** A platform on loopback and a free port. In a real system the agents have theirs already. */
  private static AgentContainer startPlatform() throws Exception {
    Path folder = Files.createTempDirectory("meetings");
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
