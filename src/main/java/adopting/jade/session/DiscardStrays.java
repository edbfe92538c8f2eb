package adopting.jade.session;

import adopting.jade.link.Courier;
import adopting.jade.link.Letter;
import adopting.jade.link.Reactor;
import adopting.jade.link.Route;
import adopting.jade.protocol.Protocols;
import adopting.jade.protocol.Signal;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Takes the messages of jobs that are over or never were, and releases hosts that still wait. */
@SuppressWarnings("serial")
final class DiscardStrays extends Reactor {
  private final MessageTemplate strays;

  DiscardStrays(MessageTemplate mail, Predicate<String> isAwaited) {
    this.strays =
        new MessageTemplate(
            message -> mail.match(message) && !isAwaited.test(conversation(message)));
  }

  private static String conversation(ACLMessage message) {
    // No session takes a message of another protocol, whatever conversation it claims.
    boolean claimable =
        Protocols.HOSTING.equalsIgnoreCase(message.getProtocol())
            || Protocols.SEARCH.equalsIgnoreCase(message.getProtocol())
            || RecruitHosts.isRecruiting(String.valueOf(message.getConversationId()));
    return claimable ? String.valueOf(message.getConversationId()) : "";
  }

  @Override
  protected boolean react() {
    ACLMessage message = myAgent.receive(strays);
    if (message == null) {
      return false;
    }
    if (Protocols.HOSTING.equals(message.getProtocol()) && message.getConversationId() != null) {
      Letter.read(message).ifPresent(letter -> release(message, letter));
    }
    return true;
  }

  private void release(ACLMessage message, Letter letter) {
    if (letter.signal() instanceof Signal.Present present && present.epoch() > 0) {
      new Courier(myAgent, message.getConversationId(), letter.language())
          .send(
              Route.to(message.getSender()),
              Protocols.HOSTING,
              new Signal.Release(present.epoch()));
    }
  }

  @Override
  protected void broke(Throwable cause) {
    Logger.getLogger(DiscardStrays.class.getName())
        .log(Level.FINE, "Dropped a stray message", cause);
  }
}
