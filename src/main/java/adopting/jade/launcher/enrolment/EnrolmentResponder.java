package adopting.jade.launcher.enrolment;

import adopting.Options;
import adopting.Solution;
import adopting.Status;
import adopting.Wire;
import adopting.jade.compat.Delivery;
import adopting.jade.launcher.job.HostPolicy;
import adopting.jade.launcher.job.JobManager;
import adopting.jade.launcher.request.AdmissionControl;
import adopting.jade.launcher.request.Conversation;
import adopting.jade.launcher.request.DeclineCode;
import adopting.jade.launcher.request.Refusal;
import adopting.jade.launcher.request.Responder;
import adopting.jade.ontology.Accepted;
import adopting.jade.ontology.Enrol;
import adopting.jade.transport.content.Language;
import adopting.jade.transport.content.Vocabulary;
import adopting.jade.transport.protocol.EnrolmentTerms;
import adopting.jade.transport.protocol.PartyMessage;
import adopting.jade.transport.protocol.Protocols;
import adopting.text.Excerpt;
import adopting.wire.MalformedContentException;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Answers enrolments, and groups the parties that give the same problem name. */
@SuppressWarnings("serial")
public final class EnrolmentResponder extends Responder {
  /** The messages of this behaviour and of those that it adds. */
  public static final MessageTemplate TEMPLATE =
      MessageTemplate.or(
          MessageTemplate.MatchProtocol(PartyMessage.PROTOCOL), PartyMessage.BETWEEN_LAUNCHERS);

  /** How many problems with participants a launcher holds unless it is told otherwise. */
  public static final int DEFAULT_LIMIT = 1000;

  private static final long SECOND = TimeUnit.SECONDS.toNanos(1);

  /** So many idle problems keep their jobs. Every message wakes the behaviours of each job. */
  private static final int MOST_IDLE_SESSIONS = 32;

  /** An enrolment that disagrees with a problem whose parties may all be dead. */
  private record Postponed(ACLMessage message, long until) {}

  private final int mostProblems;
  private final Map<String, ParticipantCoordinator> byName = new HashMap<>();
  private final Map<Conversation, ParticipantCoordinator> byConversation = new HashMap<>();
  private final Set<ParticipantCoordinator> scheduled = new LinkedHashSet<>();
  private final Set<ParticipantCoordinator> sessions = new LinkedHashSet<>();
  private final Map<Conversation, Postponed> postponed = new LinkedHashMap<>();
  private final Withdrawals withdrawals = new Withdrawals();
  private final PeerLaunchers peers;
  private long tickAt = System.nanoTime();

  public EnrolmentResponder(
      JobManager jobs, Options defaults, AdmissionControl admission, int mostProblems) {
    super(
        MessageTemplate.and(TEMPLATE, MessageTemplate.not(PartyMessage.BETWEEN_LAUNCHERS)),
        jobs,
        defaults,
        admission);
    this.mostProblems = mostProblems;
    this.peers = new PeerLaunchers(byName, jobs, this::restart);
  }

  @Override
  public void onStart() {
    myAgent.addBehaviour(peers);
  }

  @Override
  protected void handle(ACLMessage message) throws Refusal, MalformedContentException {
    Conversation conversation = Conversation.of(message);
    if (message.getPerformative() == ACLMessage.REQUEST) {
      enrol(message, conversation, Protocols.CLIENT.read(message, Enrol.class));
    } else if (message.getPerformative() == ACLMessage.INFORM) {
      dispatch(conversation, PartyMessage.VOCABULARY.read(message), Language.of(message));
    }
  }

  @Override
  protected void onUndeliverable(Conversation conversation) {
    ParticipantCoordinator coordinator = byConversation.get(conversation);
    if (coordinator != null) {
      onDeath(coordinator, memberOf(coordinator, conversation));
    }
  }

  @Override
  public void close() {
    List.copyOf(byName.values()).forEach(problem -> problem.dismissAll("shut down"));
  }

  @Override
  protected void afterMessages(boolean mailRead) {
    for (Postponed waiting : List.copyOf(postponed.values())) {
      if (System.nanoTime() - waiting.until() >= 0) {
        dispatch(waiting.message());
        postponed.values().remove(waiting);
      } else {
        wakeBy(waiting.until());
      }
    }
    if (byName.isEmpty()) {
      return;
    }
    if (System.nanoTime() - tickAt >= 0) {
      tickAt = System.nanoTime() + SECOND;
      List.copyOf(byName.values()).forEach(problem -> problem.tick(mailRead));
    }
    for (ParticipantCoordinator problem : List.copyOf(scheduled)) {
      if (!problem.advance()) {
        scheduled.remove(problem);
      }
    }
    wakeBy(tickAt);
  }

  HostPolicy policy() {
    return jobs.policy();
  }

  Rounds newRounds(Consumer<Optional<Solution>> onEnd) {
    return new Rounds(jobs, defaults, admission, onEnd);
  }

  /**
   * Has {@code problem} advanced after the waiting messages, until it has nothing left to begin.
   */
  void schedule(ParticipantCoordinator problem) {
    scheduled.add(problem);
  }

  /** Notes that {@code problem} was just solved, and trims the one that has been idle longest. */
  void keepSession(ParticipantCoordinator problem) {
    sessions.remove(problem);
    sessions.add(problem);
    if (sessions.size() > MOST_IDLE_SESSIONS) {
      ParticipantCoordinator oldest = sessions.iterator().next();
      sessions.remove(oldest);
      oldest.trim();
    }
  }

  void forget(Member member) {
    byConversation.remove(member.conversation());
  }

  void remove(ParticipantCoordinator problem) {
    byName.remove(problem.problem(), problem);
    scheduled.remove(problem);
    sessions.remove(problem);
  }

  private void dispatch(Conversation conversation, PartyMessage message, Language language) {
    ParticipantCoordinator coordinator = byConversation.get(conversation);
    if (coordinator == null) {
      if (message instanceof PartyMessage.Present || message instanceof PartyMessage.Submission) {
        send(
            conversation,
            new PartyMessage.Dismissed("no longer knows this party", Optional.empty()));
      } else if (message instanceof PartyMessage.Leave || message instanceof PartyMessage.Unenrol) {
        postponed.remove(conversation);
      }
      return;
    }
    Member member = memberOf(coordinator, conversation);
    member.heard(language);
    if (message instanceof PartyMessage.Leave leave
        && leave.error().equals(Optional.of(PartyMessage.BAD_CONSTRAINT))
        && !member.terms().isOpen()
        && !coordinator.rounds.hasBegun()) {
      withdraw(coordinator.problem(), member.terms(), member.party(), leave.error().get());
    } else {
      schedule(coordinator);
      coordinator.handle(member, message);
    }
  }

  private void enrol(ACLMessage request, Conversation conversation, Enrol enrol)
      throws Refusal, MalformedContentException {
    String party = Member.partyOf(conversation);
    List<String> listed = PartyMessage.normalised(enrol.parties());
    require(enrol.release().equals(Vocabulary.RELEASE), Vocabulary.mismatch(enrol.release()));
    require(
        myAgent.getHap().equalsIgnoreCase(conversation.client().getHap()),
        "a participant must live on the launcher's platform");
    EnrolmentTerms terms = EnrolmentTerms.of(request, enrol);
    require(
        listed.contains(party) || (listed.isEmpty() && !terms.agent().isEmpty()),
        party + " is not among its own parties " + listed);
    ParticipantCoordinator known = byConversation.get(conversation);
    if (known != null && memberOf(known, conversation).terms().earlier() < terms.earlier()) {
      known.remove(
          memberOf(known, conversation)); // It took us for lost, and has dropped its nodes.
    }
    if (byConversation.containsKey(conversation)) {
      agree(request);
    } else if (terms.withdrawal().isPresent()) {
      agree(request);
      if (member(enrol.problem(), party)
          .filter(other -> other.terms().agent().equals(terms.agent()))
          .isEmpty()) {
        withdraw(enrol.problem(), terms, party, terms.withdrawal().get());
      }
    } else {
      replaceDeadNamesake(enrol.problem(), party, terms);
      if (!postpones(request, enrol, terms)) {
        admit(request, enrol.problem(), terms, listed);
      }
    }
  }

  /** Two live agents cannot share a name, so a party enrolled by an earlier one is dead. */
  private void replaceDeadNamesake(String problem, String party, EnrolmentTerms terms)
      throws Refusal {
    Optional<Member> earlier = member(problem, party);
    if (earlier.isPresent()) {
      require(
          !earlier.get().terms().agent().equals(terms.agent()),
          party + " takes part in " + Excerpt.of(problem) + " already");
      ParticipantCoordinator coordinator = Objects.requireNonNull(byName.get(problem));
      if (coordinator.rounds.hasBegun()) {
        onDeath(coordinator, earlier.get());
      } else {
        coordinator.remove(earlier.get());
      }
    }
  }

  /**
   * Before it refuses other terms, the launcher sees whether the parties that it knows are alive.
   */
  private boolean postpones(ACLMessage request, Enrol enrol, EnrolmentTerms terms) throws Refusal {
    ParticipantCoordinator known = byName.get(enrol.problem());
    if (known == null || known.group().equals(terms.group())) {
      return false;
    }
    Conversation conversation = Conversation.of(request);
    Postponed before = postponed.get(conversation);
    String given =
        terms.isOpen()
            ? terms.group()
            : enrol.parties().isEmpty() ? "this party's list" : enrol.parties().toString();
    require(
        before == null || System.nanoTime() - before.until() < 0,
        "the parties to "
            + Excerpt.of(enrol.problem())
            + " are "
            + Excerpt.shortened(known.describeParties(), 1000)
            + ", not "
            + given);
    if (postponed.isEmpty()) {
      known.sendKeepAlives();
    }
    postponed.putIfAbsent(conversation, new Postponed(request, System.nanoTime() + SECOND));
    return true;
  }

  private void admit(ACLMessage request, String problem, EnrolmentTerms terms, List<String> listed)
      throws Refusal {
    Conversation conversation = Conversation.of(request);
    Optional<String> withdrawal = withdrawals.take(problem, terms, Member.partyOf(conversation));
    if (withdrawal.isPresent()) {
      agree(request);
      send(conversation, new PartyMessage.Terminated(Status.FAILED, withdrawal.get(), false));
      return;
    }
    ParticipantCoordinator coordinator = byName.get(problem);
    if (coordinator == null) {
      if (byName.size() >= mostProblems) {
        throw new Refusal(
            DeclineCode.BUSY,
            "the launcher is at its limit of "
                + mostProblems
                + " problems with participants; try again later");
      }
      coordinator =
          terms.isOpen()
              ? new OpenCoordinator(this, problem, terms, defaults)
              : new ClosedCoordinator(this, problem, terms);
      byName.put(problem, coordinator);
      if (terms.movable()) {
        peers.check(coordinator);
      }
    }
    agree(request);
    byConversation.put(conversation, coordinator);
    coordinator.add(
        new Member(
            myAgent,
            conversation,
            terms,
            defaults.wire() == Wire.SL ? Language.SL : Language.COMPACT),
        listed);
  }

  /** Tells the parties of a closed problem that one cannot declare, also those yet to come. */
  private void withdraw(String problem, EnrolmentTerms terms, String party, String error) {
    String cause = party + " gave up: " + error;
    Optional<ParticipantCoordinator> waiting =
        Optional.ofNullable(byName.get(problem))
            .filter(known -> known.group().equals(terms.group()));
    withdrawals.add(
        problem,
        terms,
        party,
        cause,
        waiting.map(known -> known.members.keySet()).orElse(Set.of()));
    waiting.ifPresent(
        known -> known.terminate(new PartyMessage.Terminated(Status.FAILED, cause, false)));
  }

  private static void onDeath(ParticipantCoordinator coordinator, Member member) {
    coordinator.onDeparture(
        member, "the participant " + member.conversation().client().getName() + " is gone", true);
  }

  private Optional<Member> member(String problem, String party) {
    return Optional.ofNullable(byName.get(problem)).flatMap(known -> known.member(party));
  }

  private static Member memberOf(ParticipantCoordinator coordinator, Conversation conversation) {
    return coordinator.member(Member.partyOf(conversation)).orElseThrow();
  }

  private void agree(ACLMessage request) {
    reply(request, ACLMessage.AGREE, new Accepted(request.getConversationId()));
  }

  private void send(Conversation to, PartyMessage message) {
    Delivery.send(myAgent, message.addressedTo(to.client(), to.id(), Language.SL));
  }

  private static void require(boolean holds, String otherwise) throws Refusal {
    if (!holds) {
      throw new Refusal(DeclineCode.BAD_ENROLMENT, otherwise);
    }
  }
}
