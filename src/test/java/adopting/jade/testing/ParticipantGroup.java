package adopting.jade.testing;

import adopting.Solution;
import adopting.jade.Participation;
import adopting.model.Constraint;
import adopting.model.Problem;
import adopting.model.Variable;
import jade.core.Agent;
import jade.core.behaviours.Behaviour;
import jade.core.behaviours.CyclicBehaviour;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A launcher and some users' agents that take part in one problem. */
public final class ParticipantGroup implements AutoCloseable {
  private final String problem = SharedPlatform.fresh("problem");
  private final List<String> names = new ArrayList<>();
  private final List<Agent> agents = new ArrayList<>();
  private final Agent launcher;

  /** A user's agent, which has messages of its own. */
  @SuppressWarnings("serial")
  public static final class UserAgent extends Agent {
    private final BlockingQueue<Solution> results = new LinkedBlockingQueue<>();
    private Participation participation;

    @Override
    protected void setup() {
      addBehaviour(participation);
      addBehaviour(new Echo());
    }

    public Participation participation() {
      return participation;
    }

    public boolean hasResult() {
      return !results.isEmpty();
    }

    public Solution result() throws InterruptedException {
      Solution result = results.poll(SharedPlatform.PATIENCE.toSeconds(), TimeUnit.SECONDS);
      return Objects.requireNonNull(result, "no callback");
    }
  }

  @SuppressWarnings("serial")
  private static final class Echo extends CyclicBehaviour {
    @Override
    public void action() {
      ACLMessage message = myAgent.receive(MessageTemplate.not(Participation.messages()));
      if (message == null) {
        block();
      } else {
        myAgent.send(message.createReply());
      }
    }
  }

  public ParticipantGroup(int size, String... launcherArguments) {
    launcher = SharedPlatform.launcher(launcherArguments);
    agents.add(launcher);
    for (int i = 0; i < size; i++) {
      names.add(SharedPlatform.fresh("party"));
    }
  }

  public Agent launcher() {
    return launcher;
  }

  public String name(int party) {
    return names.get(party);
  }

  public Participation.Builder builder() {
    return Participation.in(problem, names).launcher(launcher.getAID());
  }

  /** Starts to describe a participation in the group's problem, as an open one. */
  public Participation.Builder open() {
    return Participation.open(problem).launcher(launcher.getAID());
  }

  /** As {@link #builder}, leaving the launcher to the DF. */
  public Participation.Builder throughDf() {
    return Participation.in(problem, names);
  }

  /** Starts {@code agent} as a party, to be ended with the group. */
  public <A extends Agent> A start(int party, A agent, Behaviour... behaviours) {
    Stream.of(behaviours).forEach(agent::addBehaviour);
    agents.add(agent);
    return SharedPlatform.start(name(party), agent);
  }

  public UserAgent join(int party, Problem own) {
    return join(party, own, builder());
  }

  public UserAgent join(int party, Problem own, Participation.Builder builder) {
    UserAgent member = new UserAgent();
    member.participation = builder.declare(own, member.results::add);
    return start(party, member);
  }

  /** Gives each variable and constraint of {@code whole} to a random party. */
  public List<Problem> split(Problem whole, long seed) {
    Random random = new Random(seed);
    List<Problem.Builder> parts = new ArrayList<>();
    names.forEach(name -> parts.add(Problem.builder().objective(whole.objective())));
    Map<String, Variable<?>> owned = new HashMap<>();
    for (Variable<?> variable : whole.variables()) {
      owned.put(variable.name(), variable.ownedBy(name(random.nextInt(names.size()))));
      parts.forEach(part -> part.variable(owned.get(variable.name())));
    }
    for (Constraint constraint : whole.constraints()) {
      List<Variable<?>> scope = new ArrayList<>();
      constraint.scope().forEach(variable -> scope.add(owned.get(variable.name())));
      Constraint.Rule lambda = positions -> constraint.rule().cost(positions);
      parts
          .get(random.nextInt(names.size()))
          .add(Constraint.ofRule(scope, lambda).named(constraint.name()));
    }
    return parts.stream().map(Problem.Builder::build).toList();
  }

  public List<UserAgent> joinAll(
      List<Problem> parts, UnaryOperator<Participation.Builder> options) {
    return IntStream.range(0, parts.size())
        .mapToObj(party -> join(party, parts.get(party), options.apply(builder())))
        .toList();
  }

  /** A problem of these constraints and the variables that they read. */
  public static Problem of(Constraint... constraints) {
    Problem.Builder model = Problem.builder();
    Stream.of(constraints).flatMap(c -> c.scope().stream()).distinct().forEach(model::variable);
    Stream.of(constraints).forEach(model::add);
    return model.build();
  }

  @Override
  public void close() {
    SharedPlatform.end(agents);
  }
}
