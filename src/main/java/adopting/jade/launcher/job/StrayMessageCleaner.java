package adopting.jade.launcher.job;

import adopting.jade.compat.AlarmBehaviour;
import adopting.jade.transport.MessageSender;
import adopting.jade.transport.ReceivedSignal;
import adopting.jade.transport.Route;
import adopting.jade.transport.protocol.Protocols;
import adopting.jade.transport.protocol.Signal;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;
import java.util.function.Predicate;
import java.util.logging.Level;

/**
 * Discards the messages of jobs that have ended or are unknown, and releases hosts that still hold
 * such a job.
 */
@SuppressWarnings("serial")
final class StrayMessageCleaner extends AlarmBehaviour {
  private final MessageTemplate strays;

  StrayMessageCleaner(MessageTemplate template, Predicate<String> isAwaited) {
    this.strays =
        new MessageTemplate(
            message -> template.match(message) && !isAwaited.test(conversation(message)));
  }

  private static String conversation(ACLMessage message) {
    // No job takes a message of another protocol, whatever its conversation id.
    boolean claimable =
        Protocols.HOSTING.equalsIgnoreCase(message.getProtocol())
            || Protocols.SEARCH.equalsIgnoreCase(message.getProtocol())
            || HostRecruiter.isRecruiting(String.valueOf(message.getConversationId()));
    return claimable ? String.valueOf(message.getConversationId()) : "";
  }

  @Override
  protected boolean step() {
    ACLMessage message = myAgent.receive(strays);
    if (message == null) {
      return false;
    }
    if (Protocols.HOSTING.equals(message.getProtocol()) && message.getConversationId() != null) {
      ReceivedSignal.read(message).ifPresent(incoming -> release(message, incoming));
    }
    return true;
  }

  private void release(ACLMessage message, ReceivedSignal incoming) {
    if (incoming.signal() instanceof Signal.Alive alive && alive.epoch() > 0) {
      new MessageSender(myAgent, message.getConversationId(), incoming.language())
          .send(
              Route.to(message.getSender()), Protocols.HOSTING, new Signal.Release(alive.epoch()));
    }
  }

  @Override
  protected void onError(Throwable cause) {
    log(Level.FINE, "Dropped a stray message", cause);
  }
}
