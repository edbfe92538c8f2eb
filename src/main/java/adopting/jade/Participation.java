package adopting.jade;

import adopting.Progress;
import adopting.Solution;
import adopting.Steadiness;
import adopting.jade.compat.Alarm;
import adopting.jade.ontology.Solve;
import adopting.jade.transport.ConversationMailbox;
import adopting.jade.worker.participant.LeaveBehaviour;
import adopting.jade.worker.participant.Listeners;
import adopting.jade.worker.participant.OpenTerms;
import adopting.jade.worker.participant.Participant;
import adopting.jade.worker.participant.ParticipantSettings;
import adopting.model.Assignment;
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
import java.util.Set;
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
 * locks. The behaviour works in short turns between the agent's other behaviours, which never see
 * its messages.
 *
 * <p>It goes on after a result, so that any party can {@link #change} its problem, and it outlives
 * its launcher. It ends with any result that is {@code INVALID} or {@code FAILED}. A problem with a
 * {@linkplain #in closed list} ends for all parties when one of them {@linkplain #leave leaves} or
 * dies; an {@linkplain #open open} one goes on without it. The agent cannot move while it runs.
 */
@SuppressWarnings("serial")
public final class Participation extends Behaviour {
  private final ParticipantSettings settings;
  private final Optional<OpenTerms> openTerms;
  private final boolean once;
  private final Listeners listeners;
  private final Queue<Consumer<Participant>> commands = new ConcurrentLinkedQueue<>();
  private final Queue<Runnable> callbacks = new ArrayDeque<>();
  private final Alarm alarm = new Alarm(this);
  private final Object events = new Object();
  private volatile Problem declared;
  private volatile Optional<Steadiness> steadiness;
  private Optional<Solution> lastResult = Optional.empty();
  private @Nullable Participant participant;
  private volatile boolean over;

  /** Unlike {@code myAgent}, it stays set when JADE has removed this behaviour. */
  private volatile @Nullable Agent owner;

  private Participation(Builder terms, Problem own, Consumer<Solution> callback, boolean once) {
    this.settings =
        new ParticipantSettings(
            terms.problem,
            terms.parties,
            List.copyOf(terms.options.values()),
            terms.launcher,
            terms.patience.orElse(Duration.ofMinutes(1)));
    this.openTerms =
        terms.open
            ? Optional.of(new OpenTerms(terms.quorum, terms.settle, terms.patience))
            : Optional.empty();
    this.once = once;
    Objects.requireNonNull(callback, "callback");
    this.listeners = new Listeners(callback, terms.partiesListener, terms.progressListener);
    this.declared = Objects.requireNonNull(own, "own");
    Optional<Steadiness> first = terms.steadiness;
    this.steadiness = first;
    commands.add(party -> party.declare(own, first));
  }

  /**
   * Starts to describe a participation in a problem with a closed list of parties.
   *
   * @param problem the name under which the parties meet at the launcher
   * @param parties the local names of all the agents that take part, this one included; each must
   *     give the same
   */
  public static Builder in(String problem, Collection<String> parties) {
    return new Builder(problem, parties, false);
  }

  /**
   * Starts to describe a participation in a problem that any agent may join and leave at any time.
   * Each time, the parties that are there get a new answer, which keeps the previous values among
   * equal optima. While the owner of a variable is absent, the first by name of the parties that
   * declare it stands in.
   *
   * @param problem the name under which the parties meet at the launcher
   */
  public static Builder open(String problem) {
    return new Builder(problem, List.of(), true).steady(Steadiness.fewestChanges());
  }

  /**
   * Matches the messages of every participation. They are kept from the agent's other behaviours,
   * unless the agent has a {@code MessageQueue} of its own. Then a behaviour that would take any
   * message must receive with {@code MessageTemplate.not(Participation.messages())}.
   */
  public static MessageTemplate messages() {
    return ConversationMailbox.PARTY_MESSAGES;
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
    declared = Objects.requireNonNull(problem, "problem");
    submit(party -> party.declare(problem, Optional.empty()));
  }

  /** As {@link #change(Problem)}, with new prices and pins for this answer and those after it. */
  public void change(Problem problem, Steadiness wanted) {
    declared = Objects.requireNonNull(problem, "problem");
    steadiness = Optional.of(wanted);
    submit(party -> party.declare(problem, Optional.of(wanted)));
  }

  /**
   * Ends this party's participation; it is not called back. A closed problem ends for all parties,
   * and those that still wait for a result get {@code FAILED}. Any thread may call this.
   */
  public void leave() {
    submit(Participant::leave);
  }

  /** Called by JADE. */
  @Override
  public void action() {
    if (over) {
      return;
    }
    Participant party = participant(myAgent);
    Consumer<Participant> command = commands.poll();
    if (command != null) {
      command.accept(party);
    }
    boolean more = command != null || party.step();
    if (once && lastResult.isPresent()) {
      party.leave();
    }
    synchronized (commands) {
      over = party.hasEnded() && commands.isEmpty();
      if (!over && !more && commands.isEmpty()) {
        block();
      }
    }
    if (over) {
      myAgent.addBehaviour(new LeaveBehaviour(party));
    } else {
      alarm.wakeBy(party.dueAt());
    }
    callBack();
  }

  /** Whether the participation has ended. */
  @Override
  public boolean done() {
    return over;
  }

  /**
   * For the transitions of an {@code FSMBehaviour}: 0 if the last result has an assignment, or 1.
   */
  @Override
  public int onEnd() {
    return lastResult.flatMap(Solution::assignment).isPresent() ? 0 : 1;
  }

  /**
   * Leaves, and takes part anew when JADE next runs this behaviour, as an {@code FSMBehaviour} that
   * loops needs. The last problem is declared again, and a steady answer starts from the last one.
   * For the agent's thread.
   */
  @Override
  public void reset() {
    Agent agent = owner;
    if (!over && participant != null && agent != null) {
      participant.leave();
      agent.addBehaviour(new LeaveBehaviour(participant));
    }
    Optional<Assignment> last = lastResult.flatMap(Solution::assignment);
    steadiness = steadiness.map(wanted -> last.map(wanted::from).orElse(wanted));
    participant = null;
    lastResult = Optional.empty();
    synchronized (commands) {
      over = false;
      commands.clear();
      commands.add(party -> party.declare(declared, steadiness));
    }
    super.reset();
  }

  // JADE blocks and restarts through one shared event, so a race between the two loses a wake-up.
  /** Called by JADE. */
  @Override
  public void block() {
    synchronized (events) {
      super.block();
    }
  }

  /** Called by JADE. */
  @Override
  public void handleRestartEvent() {
    synchronized (events) {
      super.handleRestartEvent();
    }
  }

  /** Called by JADE. Removing this behaviour from its agent is a way to {@link #leave}. */
  @Override
  public void setAgent(@Nullable Agent agent) {
    super.setAgent(agent);
    if (agent != null) {
      owner = agent;
    } else if (owner != null && !over) {
      over = true;
      if (participant != null) {
        owner.addBehaviour(new LeaveBehaviour(participant));
      }
    }
  }

  private Participant participant(Agent agent) {
    if (participant == null) {
      Listeners deferred =
          listeners.deferredTo(callbacks, result -> lastResult = Optional.of(result));
      participant = new Participant(agent, settings, openTerms, deferred);
    }
    return participant;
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
          myAgent.addBehaviour(new LeaveBehaviour(participant(myAgent)));
        }
        Participant party = participant(myAgent);
        if (over) {
          party.leave();
        }
        command.accept(party);
        callBack();
      }
    };
  }

  /**
   * The callback runs outside the participant's error handling, so its exceptions reach the agent.
   */
  private void callBack() {
    while (!callbacks.isEmpty()) {
      callbacks.remove().run();
    }
  }

  /** Collects the settings of a participation. Not thread-safe. */
  public static final class Builder {
    private final String problem;
    private final List<String> parties;
    private final boolean open;
    private final Map<String, Solve.Option> options = new LinkedHashMap<>();
    private Optional<AID> launcher = Optional.empty();
    private Optional<Duration> patience = Optional.empty();
    private Optional<Steadiness> steadiness = Optional.empty();
    private Optional<Consumer<Set<String>>> partiesListener = Optional.empty();
    private Optional<Consumer<Progress>> progressListener = Optional.empty();
    private int quorum = 1;
    private Duration settle = Duration.ZERO;

    private Builder(String problem, Collection<String> parties, boolean open) {
      this.open = open;
      this.problem = Objects.requireNonNull(problem, "problem");
      this.parties = List.copyOf(parties);
    }

    /**
     * Sets an option of the search by its long name in the command, such as {@code timeout}.
     * Parties that set the same option must agree on it, except that the shortest {@code timeout}
     * and the smallest {@code table-limit} hold. Costs are masked unless every party sets a {@code
     * table-limit} above 0, or {@code private} to false; a {@code table-limit} of 0 sends only
     * values and nogoods.
     */
    public Builder option(String name, String value) {
      options.put(name, new Solve.Option(name, value));
      return this;
    }

    /**
     * Names the launcher, and if that dies, waits for it to restart. Otherwise the parties meet at
     * one of the live launchers in the DF, and move to another when they must.
     */
    public Builder launcher(AID agent) {
      launcher = Optional.of(agent);
      return this;
    }

    /**
     * Sets how long to wait for a launcher, and then for the other parties: a minute if unset. The
     * quorum of an open problem is awaited for ever unless this is set.
     */
    public Builder patience(Duration longest) {
      patience = Optional.of(Objects.requireNonNull(longest, "longest"));
      return this;
    }

    /**
     * Holds each answer to the one before, for the variables that this party declares. The prices
     * of several parties add up, and the launcher learns prices and pins.
     */
    public Builder steady(Steadiness wanted) {
      steadiness = Optional.of(wanted);
      return this;
    }

    /**
     * Solves an open problem only while it has at least so many parties: 1 if unset. All parties
     * must give the same.
     *
     * @throws IllegalArgumentException if it is less than 1
     * @throws IllegalStateException if the problem has a closed list
     */
    public Builder quorum(int fewest) {
      requireOpen("quorum");
      if (fewest < 1) {
        throw new IllegalArgumentException("a quorum must be 1 or more, not " + fewest);
      }
      quorum = fewest;
      return this;
    }

    /**
     * After a party joins an open problem, waits until nobody has joined for so long, but for ten
     * times that at most: no wait if unset. All parties must give the same.
     *
     * @throws IllegalArgumentException if it is negative
     * @throws IllegalStateException if the problem has a closed list
     */
    public Builder settle(Duration quiet) {
      requireOpen("settling time");
      if (quiet.isNegative()) {
        throw new IllegalArgumentException(
            "a settling time cannot be negative, as " + quiet + " is");
      }
      settle = quiet;
      return this;
    }

    /**
     * Tells {@code listener}, on the agent's thread, who takes part whenever that has changed, and
     * before the result for those parties. It gets their local names, in lower case and sorted.
     */
    public Builder onParties(Consumer<Set<String>> listener) {
      partiesListener = Optional.of(listener);
      return this;
    }

    /**
     * Tells {@code listener}, on the agent's thread, the total cost and bound as a search improves
     * them, at most twice a second.
     */
    public Builder onProgress(Consumer<Progress> listener) {
      progressListener = Optional.of(listener);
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
      return new Participation(this, own, callback, false);
    }

    /**
     * As {@link #declare}, for a behaviour that leaves and ends with its first result, so that it
     * can be a step of a {@code SequentialBehaviour} or a state of an {@code FSMBehaviour}.
     *
     * @throws IllegalArgumentException if an option is unknown or has a bad value
     */
    public Participation declareOnce(Problem own, Consumer<Solution> callback) {
      return new Participation(this, own, callback, true);
    }

    private void requireOpen(String what) {
      if (!open) {
        throw new IllegalStateException(
            "a closed list has no " + what + "; begin with Participation.open");
      }
    }
  }
}
