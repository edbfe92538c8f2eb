package adopting.jade.launcher.job;

import adopting.jade.compat.AlarmBehaviour;
import adopting.jade.transport.MessageSender;
import adopting.run.RunFailure;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;
import org.jspecify.annotations.Nullable;

/** A behaviour of the launcher that serves one job. If it throws, the job fails. */
@SuppressWarnings("serial")
abstract class JobBehaviour extends AlarmBehaviour {
  protected final JobCoordinator coordinator;
  protected final MessageSender messageSender;
  private final MessageTemplate template;
  private long received;

  /** It takes the messages of the sender's conversation that {@code kind} matches. */
  JobBehaviour(JobCoordinator coordinator, MessageSender messageSender, MessageTemplate kind) {
    this.coordinator = coordinator;
    this.messageSender = messageSender;
    this.template =
        MessageTemplate.and(
            MessageTemplate.MatchConversationId(messageSender.conversation()), kind);
  }

  protected abstract void handle(ACLMessage message);

  protected @Nullable ACLMessage receive(MessageTemplate own) {
    return myAgent.receive(own);
  }

  /** Handles the next message, and returns false if there was none. */
  protected final boolean handleNext() {
    ACLMessage message = receive(template);
    if (message != null) {
      received++;
      handle(message);
    }
    return message != null;
  }

  final long received() {
    return received;
  }

  @Override
  protected final void onError(Throwable cause) {
    coordinator.fail("the launcher failed: " + RunFailure.describe(cause));
  }
}
