package adopting.jade.launcher.request;

import adopting.jade.ontology.Accepted;
import adopting.jade.ontology.Ended;
import adopting.jade.ontology.Follow;
import adopting.jade.ontology.Solve;
import adopting.jade.transport.protocol.Protocols;
import adopting.run.RunFailure;
import adopting.run.SolveResult;
import adopting.text.Excerpt;
import adopting.wire.MalformedContentException;
import jade.core.AID;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The responder of FIPA-Request, FIPA-Subscribe and their cancellation. It takes whatever mail is
 * nobody else's, so that none piles up.
 */
@SuppressWarnings("serial")
public final class RequestResponder extends Responder {

  private final AdmissionControl admission;
  private final Map<Conversation, RunningRequest> errands = new HashMap<>();
  private final ClientMonitor rollCall = new ClientMonitor(this::clients, this::abandon);

  /** A responder that leaves alone the mail of the sessions, and what {@code others} matches. */
  public RequestResponder(AdmissionControl admission, MessageTemplate others) {
    super(
        MessageTemplate.not(
            MessageTemplate.or(
                admission.jobs().template(), MessageTemplate.or(others, ClientMonitor.ANSWERS))));
    this.admission = admission;
  }

  @Override
  public void onStart() {
    myAgent.addBehaviour(rollCall);
  }

  @Override
  protected void take(ACLMessage message) throws Refusal, MalformedContentException {
    switch (message.getPerformative()) {
      case ACLMessage.REQUEST ->
          solve(message, Protocols.CLIENT_VOCABULARY.read(message, Solve.class));
      case ACLMessage.SUBSCRIBE ->
          follow(message, Protocols.CLIENT_VOCABULARY.read(message, Follow.class));
      case ACLMessage.CANCEL -> cancel(message);
      default -> {
        // Anything else may be some agent's automatic answer, to which ours would be one more.
        if (Protocols.CLIENT_VOCABULARY.name().equalsIgnoreCase(message.getOntology())
            && message.getInReplyTo() == null) {
          throw new Refusal(
              DeclineCode.MALFORMED, "the launcher takes a request, a subscribe or a cancel");
        }
      }
    }
  }

  @Override
  protected void lost(Conversation conversation) {
    abandon(conversation.client());
  }

  @Override
  public void close() {
    RunFailure ending = new RunFailure("the launcher " + myAgent.getName() + " is shutting down");
    for (RunningRequest errand : errands.values()) {
      errand.abandon();
      errand.conclude(SolveResult.failed(admission.defaults(), ending).solution());
    }
    errands.clear();
  }

  private List<AID> clients() {
    return errands.keySet().stream().map(Conversation::client).toList();
  }

  private void abandon(AID client) {
    errands.forEach(
        (conversation, errand) -> {
          if (conversation.client().equals(client)) {
            errand.abandon();
          }
        });
  }

  private void solve(ACLMessage request, Solve solve) throws Refusal {
    Conversation conversation = Conversation.of(request);
    if (errands.containsKey(conversation)) {
      throw new Refusal(
          DeclineCode.DUPLICATE_CONVERSATION,
          "your solve " + Excerpt.of(conversation.id()) + " is still running");
    }
    ParsedRequest commission = ParsedRequest.of(solve, admission.defaults());
    admission.admit();
    RunningRequest errand = new RunningRequest(this, request);
    errands.put(conversation, errand);
    rollCall.restart();
    reply(request, ACLMessage.AGREE, new Accepted(conversation.id()));
    delegate(
        () -> commission.carryOut(admission.jobs(), errand),
        solution -> {
          errands.remove(conversation);
          admission.release();
          errand.conclude(solution);
        });
  }

  private void cancel(ACLMessage cancel) {
    Conversation conversation = Conversation.of(cancel);
    RunningRequest errand = errands.get(conversation);
    if (errand != null) {
      errand.cancel(cancel);
    } else if (unsubscribe(conversation)) {
      reply(cancel, ACLMessage.INFORM, new Ended(conversation.id()));
    } else {
      // FIPA's cancel has no refuse.
      reply(
          cancel, ACLMessage.FAILURE, DeclineCode.UNKNOWN_CONVERSATION.because(none(conversation)));
    }
  }

  private boolean unsubscribe(Conversation subscription) {
    return errands.entrySet().stream()
        .filter(entry -> entry.getKey().client().equals(subscription.client()))
        .anyMatch(entry -> entry.getValue().unsubscribe(subscription.id()));
  }

  private void follow(ACLMessage subscription, Follow follow) throws Refusal {
    Conversation conversation = new Conversation(subscription.getSender(), follow.conversation());
    RunningRequest errand = errands.get(conversation);
    if (errand == null) {
      throw new Refusal(DeclineCode.UNKNOWN_CONVERSATION, none(conversation));
    }
    errand.subscribe(subscription);
  }

  private static String none(Conversation conversation) {
    return "nothing of yours is running in the conversation " + Excerpt.of(conversation.id());
  }
}
