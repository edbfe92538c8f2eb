package adopting.jade;

import adopting.Solution;
import adopting.jade.ontology.Solve;
import adopting.jade.transport.protocol.PartyMessage;
import adopting.jade.worker.participant.Participant;
import adopting.jade.worker.participant.ParticipantSettings;
import adopting.model.Problem;
import jade.core.AID;
import jade.core.Agent;
import jade.core.behaviours.Behaviour;
import jade.core.behaviours.OneShotBehaviour;
import jade.lang.acl.MessageTemplate;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The behaviour with which an agent takes part in a problem and keeps its constraints to itself.
 *
 * <pre>{@code
 * Problem.Builder model = Problem.builder();
 * Variable<Integer> mine = model.variable("ann.hour", hours);
 * Variable<Integer> bobs = model.variable(Variable.of("bob.hour", hours).ownedBy("bob"));
 * model.add(Constraint.hard(mine, bobs, Integer::equals));
 * model.add(Constraint.soft(mine, hour -> calendar.nuisance(hour)));
 * addBehaviour(Participation.in("review", List.of("ann", "bob"))
 *     .declare(model.build(), solution -> calendar.book(solution.value(mine))));
 * }</pre>
 *
 * <p>Each party declares its own {@link Problem}. A variable without an owner is the party's own;
 * one owned by another party refers to that party's variable of the same name and values. Every
 * constraint is the declaring party's, whatever owner it names. The sum over all parties is
 * optimised.
 *
 * <p>Lambdas and the callback run on the agent's own thread, so they may read its state without
 * locks. The behaviour takes only the messages that {@link #messages} matches, and works in short
 * turns between the agent's other behaviours.
 *
 * <p>It goes on after a result, so that any party can {@link #change} its problem. It ends for all
 * parties when one of them {@linkplain #leave leaves} or dies, and with any result that is {@code
 * INVALID} or {@code FAILED}. It cannot be reset, and its agent cannot move while it runs.
 */
@SuppressWarnings("serial")
public final class Participation extends Behaviour {
  private static final long TICK_MILLIS = 1000;

  private final ParticipantSettings settings;
  private final Consumer<Solution> callback;
  private final Queue<Consumer<Participant>> commands = new ConcurrentLinkedQueue<>();
  private final Queue<Solution> results = new ArrayDeque<>();
  private @Nullable Participant participant;
  private volatile boolean over;

  /** Unlike {@code myAgent}, it stays set when JADE has removed this behaviour. */
  private volatile @Nullable Agent owner;

  private Participation(
      ParticipantSettings settings, Problem problem, Consumer<Solution> callback) {
    this.settings = settings;
    this.callback = callback;
    commands.add(own -> own.declare(problem));
  }

  /**
   * Starts to describe a participation.
   *
   * @param problem the name under which the parties meet at the launcher
   * @param parties the local names of all the agents that take part, this one included; each must
   *     give the same
   */
  public static Builder in(String problem, Collection<String> parties) {
    return new Builder(problem, parties);
  }

  /**
   * Matches the messages of every participation. A behaviour of the same agent that would take any
   * message must receive with {@code MessageTemplate.not(Participation.messages())}.
   */
  public static MessageTemplate messages() {
    return new MessageTemplate(
        message ->
            String.valueOf(message.getConversationId())
                .startsWith(PartyMessage.CONVERSATION_PREFIX));
  }

  /**
   * Replaces this party's problem and solves again, after which every party is called back. The
   * lambdas are evaluated anew, so passing the same problem picks up a change in the agent's state.
   * The agents keep what they have learnt of the constraints whose costs are the same as before.
   *
   * <p>A search that is under way is dropped without a result. If the participation has ended, the
   * callback gets {@code FAILED} and the reason. Any thread may call this.
   */
  public void change(Problem problem) {
    Objects.requireNonNull(problem, "problem");
    submit(own -> own.declare(problem));
  }

  /**
   * Ends the participation for all parties. Those that still wait for a result get {@code FAILED};
   * this one is not called back. Any thread may call this.
   */
  public void leave() {
    submit(Participant::leave);
  }

  /** Called by JADE. */
  @Override
  public void action() {
    if (participant == null) {
      participant = new Participant(myAgent, settings, results::add);
    }
    Consumer<Participant> command = commands.poll();
    if (command != null) {
      command.accept(participant);
    } else if (!participant.step()) {
      synchronized (commands) {
        over |= participant.isOver() && commands.isEmpty();
        if (commands.isEmpty() && !over) {
          block(TICK_MILLIS);
        }
      }
    }
    callBack();
  }

  /** Whether the participation has ended, and its last messages have been cleared away. */
  @Override
  public boolean done() {
    return over;
  }

  /** Called by JADE. Removing this behaviour from its agent is a way to {@link #leave}. */
  @Override
  public void setAgent(@Nullable Agent agent) {
    super.setAgent(agent);
    if (agent != null) {
      owner = agent;
    } else if (owner != null && !over) {
      over = true;
      // It still has to tell the launcher, and to discard the messages that are on their way.
      owner.addBehaviour(new LeaveBehaviour());
    }
  }

  private void submit(Consumer<Participant> command) {
    boolean queued;
    synchronized (commands) {
      queued = !over && commands.add(command);
    }
    if (queued) {
      restart();
    } else {
      Objects.requireNonNull(owner).addBehaviour(afterEnd(command));
    }
  }

  /** Runs a command that comes after JADE has stopped running this behaviour. */
  private Behaviour afterEnd(Consumer<Participant> command) {
    return new OneShotBehaviour() {
      @Override
      public void action() {
        if (participant == null) {
          participant = new Participant(myAgent, settings, results::add);
          participant.leave();
        }
        command.accept(participant);
        callBack();
      }
    };
  }

  /**
   * The callback runs outside the participant's error handling, so its exceptions reach the agent.
   */
  private void callBack() {
    while (!results.isEmpty()) {
      callback.accept(results.remove());
    }
  }

  private final class LeaveBehaviour extends Behaviour {
    @Override
    public void action() {
      if (participant != null) {
        participant.leave();
        if (!participant.step()) {
          block(TICK_MILLIS);
        }
      }
    }

    @Override
    public boolean done() {
      return participant == null || participant.isOver();
    }
  }

  /** Collects the settings of a participation. Not thread-safe. */
  public static final class Builder {
    private final String problem;
    private final List<String> parties;
    private final Map<String, Solve.Option> options = new LinkedHashMap<>();
    private Optional<AID> launcher = Optional.empty();
    private Duration patience = Duration.ofMinutes(1);

    private Builder(String problem, Collection<String> parties) {
      this.problem = Objects.requireNonNull(problem, "problem");
      this.parties = List.copyOf(parties);
    }

    /**
     * Sets an option of the search by its long name in the command, such as {@code timeout}.
     * Parties that set the same option must agree on it, except that the shortest {@code timeout}
     * and the smallest {@code table-limit} hold. The table limit is 0 unless every party raises it,
     * for bound tables tell other parties much about private costs.
     */
    public Builder option(String name, String value) {
      options.put(name, new Solve.Option(name, value));
      return this;
    }

    /** Names the launcher. Otherwise it is the first by name of those in the DF. */
    public Builder launcher(AID agent) {
      launcher = Optional.of(agent);
      return this;
    }

    /** Sets how long to wait for a launcher, and then for the other parties: a minute if unset. */
    public Builder patience(Duration longest) {
      patience = Objects.requireNonNull(longest, "longest");
      return this;
    }

    /**
     * The behaviour to add to the agent.
     *
     * @param own this party's variables, those of others that it refers to, and its constraints
     * @param callback gets each result. Its assignment covers the variables of {@code own}; its
     *     cost and bound are totals over all parties.
     * @throws IllegalArgumentException if an option is unknown or has a bad value
     */
    public Participation declare(Problem own, Consumer<Solution> callback) {
      ParticipantSettings settings =
          new ParticipantSettings(
              problem, parties, List.copyOf(options.values()), launcher, patience);
      return new Participation(
          settings,
          Objects.requireNonNull(own, "own"),
          Objects.requireNonNull(callback, "callback"));
    }
  }
}
