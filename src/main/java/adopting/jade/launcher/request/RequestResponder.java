package adopting.jade.launcher.request;

import adopting.Grouping;
import adopting.Options;
import adopting.format.Format;
import adopting.format.Source;
import adopting.jade.launcher.job.JobManager;
import adopting.jade.launcher.job.JobSpec;
import adopting.jade.ontology.Accepted;
import adopting.jade.ontology.Ended;
import adopting.jade.ontology.Follow;
import adopting.jade.ontology.Solve;
import adopting.jade.transport.protocol.ClientOptions;
import adopting.jade.transport.protocol.Protocols;
import adopting.run.RunFailure;
import adopting.run.SolveOption;
import adopting.run.SolveResult;
import adopting.text.Excerpt;
import adopting.wire.MalformedContentException;
import jade.core.AID;
import jade.domain.FIPANames;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The responder of FIPA-Request, FIPA-Subscribe and their cancellation. It takes every message that
 * no other behaviour of the launcher takes, so that none piles up.
 */
@SuppressWarnings("serial")
public final class RequestResponder extends Responder {

  private static final String FORMAT = "format";
  private static final int MOST_ENDED_SUBSCRIPTIONS = 256;

  /** Each agent is a thread. With thousands at work, the launcher's own would hardly ever run. */
  private static final int AGENTS_PER_CORE = 8;

  private final Map<Conversation, RunningRequest> requests = new HashMap<>();
  private final ClientMonitor clientMonitor;

  /** The last subscriptions that ended with their solves. */
  private final Set<Conversation> endedSubscriptions = new LinkedHashSet<>();

  /** A responder that ignores the jobs' messages, and those that {@code others} matches. */
  public RequestResponder(
      JobManager jobs, Options defaults, AdmissionControl admission, MessageTemplate others) {
    super(
        MessageTemplate.not(
            MessageTemplate.or(jobs.template(), MessageTemplate.or(others, ClientMonitor.ANSWERS))),
        jobs,
        defaults,
        admission);
    clientMonitor =
        new ClientMonitor(
            this::clients, jobs.policy().patience(), this::abandon, this::abandonUnlimited);
  }

  @Override
  public void onStart() {
    myAgent.addBehaviour(clientMonitor);
  }

  @Override
  protected void handle(ACLMessage message) throws Refusal, MalformedContentException {
    switch (message.getPerformative()) {
      case ACLMessage.REQUEST -> solve(message, Protocols.CLIENT.read(message, Solve.class));
      case ACLMessage.SUBSCRIBE -> follow(message, Protocols.CLIENT.read(message, Follow.class));
      case ACLMessage.CANCEL -> cancel(message);
      default -> {
        // Anything else may be an automatic reply, and answering it could start a loop.
        if (Protocols.CLIENT.name().equalsIgnoreCase(message.getOntology())
            && message.getInReplyTo() == null) {
          throw new Refusal(
              DeclineCode.MALFORMED, "the launcher takes a request, a subscribe or a cancel");
        }
      }
    }
  }

  @Override
  protected void onUndeliverable(Conversation conversation) {
    abandon(conversation.client());
  }

  @Override
  protected void afterMessages(boolean mailRead) {
    for (Conversation conversation : List.copyOf(requests.keySet())) {
      RunningRequest running = Objects.requireNonNull(requests.get(conversation));
      Optional<Long> answerAt = running.deadline().map(ReplyDeadline::answerAt);
      if (answerAt.isPresent() && System.nanoTime() - answerAt.get() >= 0) {
        end(conversation, running, running::finishUnknown);
      } else {
        answerAt.ifPresent(this::wakeBy);
      }
    }
  }

  @Override
  public void close() {
    RunFailure ending = new RunFailure("the launcher " + myAgent.getName() + " is shutting down");
    for (RunningRequest running : requests.values()) {
      running.abandon();
      running.finish(SolveResult.failed(defaults, ending).solution());
    }
    requests.clear();
  }

  private List<AID> clients() {
    return requests.values().stream().flatMap(running -> running.receivers().stream()).toList();
  }

  /** The solves whose results would go to {@code client} alone. */
  private Stream<RunningRequest> solvesOf(AID client) {
    return requests.values().stream()
        .filter(running -> running.receivers().equals(List.of(client)));
  }

  private void abandon(AID client) {
    solvesOf(client).forEach(RunningRequest::abandon);
  }

  private void abandonUnlimited(AID client) {
    solvesOf(client)
        .filter(running -> running.deadline().isEmpty())
        .forEach(RunningRequest::abandon);
  }

  private void solve(ACLMessage request, Solve solve) throws Refusal {
    Conversation conversation = Conversation.of(request);
    if (requests.containsKey(conversation)) {
      throw new Refusal(
          DeclineCode.DUPLICATE_CONVERSATION,
          "your solve " + Excerpt.of(conversation.id()) + " is still running");
    }
    ReplyDeadline.refuseIfLate(request);
    Source source = Source.text("problem", solve.problem());
    Options options;
    try {
      List<String> allowed = new ArrayList<>(SolveOption.longNames(SolveOption.Caller.CLIENT));
      allowed.add(FORMAT);
      Map<String, String> values = ClientOptions.byName(solve.options(), allowed);
      String format = values.remove(FORMAT);
      source = format == null ? source : source.as(Format.named(format));
      options = ClientOptions.over(defaults, values);
    } catch (IllegalArgumentException e) {
      throw new Refusal(DeclineCode.BAD_OPTION, String.valueOf(e.getMessage()));
    }
    start(request, source, options, admission.admit(solve.problem().length()));
  }

  /** The problem is read later, off the launcher's thread. */
  private void start(
      ACLMessage request, Source source, Options options, AdmissionControl.Grant grant) {
    Conversation conversation = Conversation.of(request);
    RunningRequest running =
        new RunningRequest(this, request, options, ReplyDeadline.of(request, options.timeout()));
    requests.put(conversation, running);
    clientMonitor.restart();
    reply(request, ACLMessage.AGREE, new Accepted(conversation.id()));
    JobSpec spec = JobSpec.of(amongOthers(options, grant.others()), Optional.empty());
    jobs.runInBackground(
        () -> jobs.solve(source, spec, grant.heapShare(), running).solution(),
        solution -> {
          admission.release(grant);
          end(conversation, running, () -> running.finish(solution));
        });
  }

  /**
   * Beside other solves, variables share agents, unless the launcher was told how to group them.
   */
  private static Options amongOthers(Options options, int others) {
    if (others == 0 || options.agents() != Grouping.Rule.AUTO) {
      return options;
    }
    int agents = AGENTS_PER_CORE * Runtime.getRuntime().availableProcessors() / (others + 1);
    return options.toBuilder().agents(new Grouping.Count(Math.max(2, agents))).build();
  }

  /** Runs {@code answer}, unless the request has had its answer. */
  private void end(Conversation conversation, RunningRequest running, Runnable answer) {
    if (requests.remove(conversation, running)) {
      running
          .subscriptions()
          .forEach(id -> endedSubscriptions.add(new Conversation(conversation.client(), id)));
      while (endedSubscriptions.size() > MOST_ENDED_SUBSCRIPTIONS) {
        endedSubscriptions.remove(endedSubscriptions.iterator().next());
      }
      answer.run();
    }
  }

  private void cancel(ACLMessage cancel) {
    Conversation conversation = Conversation.of(cancel);
    RunningRequest running = requests.get(conversation);
    // A client may follow its solve in the solve's own conversation.
    boolean ofSubscription =
        FIPANames.InteractionProtocol.FIPA_SUBSCRIBE.equalsIgnoreCase(cancel.getProtocol());
    if ((running == null || ofSubscription) && unsubscribe(conversation)) {
      reply(cancel, ACLMessage.INFORM, new Ended(conversation.id()));
    } else if (running != null) {
      running.cancel(cancel);
    } else if (endedSubscriptions.remove(conversation)) {
      // JADE's SubscriptionInitiator ends only by a cancel, and then reads a reply only if it asks.
      if (cancel.getReplyWith() != null) {
        reply(cancel, ACLMessage.INFORM, new Ended(conversation.id()));
      }
    } else {
      // FIPA's cancel has no refuse.
      reply(
          cancel, ACLMessage.FAILURE, DeclineCode.UNKNOWN_CONVERSATION.because(none(conversation)));
    }
  }

  private boolean unsubscribe(Conversation subscription) {
    return requests.entrySet().stream()
        .filter(entry -> entry.getKey().client().equals(subscription.client()))
        .anyMatch(entry -> entry.getValue().unsubscribe(subscription.id()));
  }

  private void follow(ACLMessage subscription, Follow follow) throws Refusal {
    Conversation conversation = new Conversation(subscription.getSender(), follow.conversation());
    RunningRequest running = requests.get(conversation);
    if (running == null) {
      throw new Refusal(DeclineCode.UNKNOWN_CONVERSATION, none(conversation));
    }
    ReplyDeadline.refuseIfLate(subscription);
    running.subscribe(subscription);
  }

  private static String none(Conversation conversation) {
    return "nothing of yours is running in the conversation " + Excerpt.of(conversation.id());
  }
}
