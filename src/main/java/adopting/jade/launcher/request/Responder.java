package adopting.jade.launcher.request;

import adopting.Options;
import adopting.jade.compat.AlarmBehaviour;
import adopting.jade.compat.Delivery;
import adopting.jade.launcher.job.JobManager;
import adopting.jade.ontology.Answer;
import adopting.jade.transport.ReceivedSignal;
import adopting.jade.transport.content.Language;
import adopting.jade.transport.protocol.Protocols;
import adopting.text.Excerpt;
import adopting.wire.MalformedContentException;
import jade.core.AID;
import jade.domain.AMSService;
import jade.domain.FIPAException;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;

/**
 * A behaviour of the launcher that answers the messages of one template. Long work runs on a thread
 * of its own and posts its result back, so only the launcher's thread touches the state.
 */
@SuppressWarnings("serial") // The launcher never moves.
public abstract class Responder extends AlarmBehaviour {

  /** The longest content that is read, in characters or bytes. */
  static final int LONGEST_CONTENT = 16 << 20;

  /** A cause may quote what the client sent, so it is cut to this length. */
  private static final int LONGEST_CAUSE = 2000;

  private static final long SLICE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  protected final JobManager jobs;

  /** The launcher's own options, from which those of each solve start. */
  protected final Options defaults;

  protected final AdmissionControl admission;
  private final MessageTemplate template;

  protected Responder(
      MessageTemplate template, JobManager jobs, Options defaults, AdmissionControl admission) {
    this.template = template;
    this.jobs = jobs;
    this.defaults = defaults;
    this.admission = admission;
  }

  /** Acts on a message from a client. */
  protected abstract void handle(ACLMessage message) throws Refusal, MalformedContentException;

  /** A reply to this conversation's client could not be delivered. */
  protected abstract void onUndeliverable(Conversation conversation);

  /** The launcher is ending: tells the clients, and stops their work. Call it from takeDown. */
  public abstract void close();

  /** Called after each batch of messages; {@code mailRead} if no more are waiting. */
  protected abstract void afterMessages(boolean mailRead);

  @Override
  protected final boolean step() {
    long until = System.nanoTime() + SLICE_NANOS;
    ACLMessage message;
    do {
      message = myAgent.receive(template);
      if (message != null) {
        dispatch(message);
      }
    } while (message != null && System.nanoTime() - until < 0);
    afterMessages(message == null);
    return message != null;
  }

  @Override
  protected final void onError(Throwable cause) {
    log(Level.SEVERE, "The launcher could not deal with a message", cause);
  }

  /**
   * Replies in the language of {@code request}. A {@code not-understood} is always in SL, which
   * every client reads.
   */
  public final void reply(ACLMessage request, int performative, Answer answer) {
    Delivery.send(myAgent, replyTo(request, performative, answer));
  }

  static ACLMessage replyTo(ACLMessage request, int performative, Answer answer) {
    boolean compact =
        performative != ACLMessage.NOT_UNDERSTOOD
            && Language.COMPACT.aclName().equalsIgnoreCase(request.getLanguage());
    ACLMessage reply = request.createReply();
    reply.setPerformative(performative);
    Protocols.CLIENT.fill(reply, compact ? Language.COMPACT : Language.SL, answer);
    return reply;
  }

  public final void decline(ACLMessage request, DeclineCode code, String text) {

    reply(request, code.performative(), code.because(Excerpt.shortened(text, LONGEST_CAUSE)));
  }

  /** Handles a message, and answers it if it is refused or malformed. */
  protected final void dispatch(ACLMessage message) {
    if (message.getSender() == null) {
      return;
    }
    if (Protocols.isBounce(myAgent, message)) {
      onBounce(message);
      return;
    }
    if (isErrorReply(message.getPerformative())) {
      return; // Answering an error with an error could go on for ever.
    }
    if (message.getConversationId() == null) {
      message.setConversationId(UUID.randomUUID().toString());
    }
    try {
      checkSize(message);
      handle(message);
    } catch (Refusal e) {
      decline(message, e.code(), String.valueOf(e.getMessage()));
    } catch (MalformedContentException e) {
      decline(message, DeclineCode.MALFORMED, String.valueOf(e.getMessage()));
    }
  }

  private void onBounce(ACLMessage failure) {
    try {
      AID client = AMSService.getFailedReceiver(myAgent, failure);
      onUndeliverable(new Conversation(client, String.valueOf(failure.getConversationId())));
    } catch (FIPAException e) {
      log(Level.FINE, "The AMS did not say who is unreachable", e);
    }
  }

  private static boolean isErrorReply(int performative) {
    return performative == ACLMessage.NOT_UNDERSTOOD
        || performative == ACLMessage.FAILURE
        || performative == ACLMessage.REFUSE;
  }

  private static void checkSize(ACLMessage message) throws Refusal {
    int size = ReceivedSignal.contentBytes(message);
    if (size > LONGEST_CONTENT) {
      throw new Refusal(
          DeclineCode.TOO_LARGE,
          "the content is " + size + " long; the limit is " + LONGEST_CONTENT);
    }
  }
}
