package adopting.jade.launcher.request;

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
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The responder of FIPA-Request, FIPA-Subscribe and their cancellation. It takes every message that
 * no other behaviour of the launcher takes, so that none piles up.
 */
@SuppressWarnings("serial")
public final class RequestResponder extends Responder {

  private static final String FORMAT = "format";

  private final Map<Conversation, RunningRequest> requests = new HashMap<>();
  private final ClientMonitor clientMonitor = new ClientMonitor(this::clients, this::abandon);

  /** A responder that ignores the jobs' messages, and those that {@code others} matches. */
  public RequestResponder(
      JobManager jobs, Options defaults, AdmissionControl admission, MessageTemplate others) {
    super(
        MessageTemplate.not(
            MessageTemplate.or(jobs.template(), MessageTemplate.or(others, ClientMonitor.ANSWERS))),
        jobs,
        defaults,
        admission);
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
  public void close() {
    RunFailure ending = new RunFailure("the launcher " + myAgent.getName() + " is shutting down");
    for (RunningRequest running : requests.values()) {
      running.abandon();
      running.finish(SolveResult.failed(defaults, ending).solution());
    }
    requests.clear();
  }

  private List<AID> clients() {
    return requests.keySet().stream().map(Conversation::client).toList();
  }

  private void abandon(AID client) {
    requests.forEach(
        (conversation, running) -> {
          if (conversation.client().equals(client)) {
            running.abandon();
          }
        });
  }

  private void solve(ACLMessage request, Solve solve) throws Refusal {
    Conversation conversation = Conversation.of(request);
    if (requests.containsKey(conversation)) {
      throw new Refusal(
          DeclineCode.DUPLICATE_CONVERSATION,
          "your solve " + Excerpt.of(conversation.id()) + " is still running");
    }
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
    start(request, source, options);
  }

  /** The problem is read later, off the launcher's thread. */
  private void start(ACLMessage request, Source source, Options options) throws Refusal {
    Conversation conversation = Conversation.of(request);
    admission.admit();
    RunningRequest running = new RunningRequest(this, request);
    requests.put(conversation, running);
    clientMonitor.restart();
    reply(request, ACLMessage.AGREE, new Accepted(conversation.id()));
    JobSpec spec = JobSpec.of(options, Optional.empty());
    jobs.runInBackground(
        () -> jobs.solve(source, spec, running).solution(),
        solution -> {
          requests.remove(conversation);
          admission.release();
          running.finish(solution);
        });
  }

  private void cancel(ACLMessage cancel) {
    Conversation conversation = Conversation.of(cancel);
    RunningRequest running = requests.get(conversation);
    if (running != null) {
      running.cancel(cancel);
    } else if (unsubscribe(conversation)) {
      reply(cancel, ACLMessage.INFORM, new Ended(conversation.id()));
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
    running.subscribe(subscription);
  }

  private static String none(Conversation conversation) {
    return "nothing of yours is running in the conversation " + Excerpt.of(conversation.id());
  }
}
