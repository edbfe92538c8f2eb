package adopting.jade.launcher.request;

import adopting.jade.compat.AlarmBehaviour;
import adopting.jade.ontology.Answer;
import adopting.jade.transport.ReceivedSignal;
import adopting.jade.transport.content.Language;
import adopting.jade.transport.protocol.Protocols;
import adopting.wire.MalformedContentException;
import jade.core.AID;
import jade.domain.AMSService;
import jade.domain.FIPAException;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * A behaviour of the launcher that answers one kind of mail. Whatever takes long runs on a thread
 * of its own and posts its result back, so all state belongs to the launcher's thread.
 */
@SuppressWarnings("serial") // The launcher never moves.
public abstract class Responder extends AlarmBehaviour {

  /** The longest content that is read, in characters or bytes. */
  static final int LONGEST_CONTENT = 16 << 20;

  /** The longest cause that is sent, for it may quote what the client sent. */
  private static final int LONGEST_CAUSE = 2000;

  private final MessageTemplate template;
  private final Queue<Runnable> posted = new ConcurrentLinkedQueue<>();

  protected Responder(MessageTemplate template) {
    this.template = template;
  }

  /** Acts on a message from a client. */
  protected abstract void take(ACLMessage message) throws Refusal, MalformedContentException;

  /** A reply to this conversation's client could not be delivered. */
  protected abstract void lost(Conversation conversation);

  /** The launcher is ending: tells the clients, and stops their work. Call it from takeDown. */
  public abstract void close();

  /** Called whenever there is no mail. */
  protected void idle() {}

  @Override
  protected final boolean step() {
    Runnable news = posted.poll();
    if (news != null) {
      news.run();
    }
    ACLMessage message = myAgent.receive(template);
    if (message != null) {
      sort(message);
    } else {
      idle();
    }
    return news != null || message != null;
  }

  @Override
  protected final void onError(Throwable cause) {
    Logger.getLogger(Responder.class.getName())
        .log(Level.SEVERE, "The launcher could not deal with a message", cause);
  }

  /** Has the launcher's thread run {@code news}. Any thread may call it. */
  public final void post(Runnable news) {
    posted.add(news);
    restart();
  }

  /** Does {@code work}, which must not throw, elsewhere, and then hands over its result here. */
  public final <T> void delegate(Supplier<T> work, Consumer<T> then) {
    Runnable errand =
        () -> {
          T result = work.get();
          post(() -> then.accept(result));
        };
    Thread thread = new Thread(errand, "adopting-solve");
    thread.setDaemon(true);
    thread.start();
  }

  /** Answers in the language of {@code request}, or in SL if the sender may not read that. */
  public final void reply(ACLMessage request, int performative, Answer answer) {
    boolean compact =
        performative != ACLMessage.NOT_UNDERSTOOD
            && Language.COMPACT.aclName().equalsIgnoreCase(request.getLanguage());
    ACLMessage reply = request.createReply();
    reply.setPerformative(performative);
    Protocols.CLIENT_VOCABULARY.fill(reply, compact ? Language.COMPACT : Language.SL, answer);
    myAgent.send(reply);
  }

  public final void decline(ACLMessage request, DeclineCode cause, String text) {
    String brief = text.length() > LONGEST_CAUSE ? text.substring(0, LONGEST_CAUSE) + "..." : text;
    reply(request, cause.performative(), cause.because(brief));
  }

  private void sort(ACLMessage message) {
    if (message.getSender() == null) {
      return;
    }
    if (Protocols.isBounce(myAgent, message)) {
      bounced(message);
      return;
    }
    if (isComplaint(message.getPerformative())) {
      return; // Answering one could go on for ever.
    }
    if (message.getConversationId() == null) {
      message.setConversationId(UUID.randomUUID().toString());
    }
    try {
      checkSize(message);
      take(message);
    } catch (Refusal e) {
      decline(message, e.kind(), String.valueOf(e.getMessage()));
    } catch (MalformedContentException e) {
      decline(message, DeclineCode.MALFORMED, String.valueOf(e.getMessage()));
    }
  }

  private void bounced(ACLMessage failure) {
    try {
      AID client = AMSService.getFailedReceiver(myAgent, failure);
      lost(new Conversation(client, String.valueOf(failure.getConversationId())));
    } catch (FIPAException e) {
      Logger.getLogger(Responder.class.getName())
          .log(Level.FINE, "The AMS did not say who is unreachable", e);
    }
  }

  private static boolean isComplaint(int performative) {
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
