package adopting.jade.worker;

import adopting.jade.compat.AlarmBehaviour;
import adopting.jade.transport.MessageSender;
import adopting.jade.transport.ReceivedSignal;
import adopting.jade.transport.protocol.Protocols;
import adopting.jade.transport.protocol.Signal;
import jade.core.AID;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Lends a user's own agent to one job: it answers the launcher's heartbeats, and keeps a {@link
 * Solving} beside it until the launcher releases it or dies.
 */
@SuppressWarnings("serial")
public final class GuestSolving extends AlarmBehaviour {
  private final String conversation;
  private final AID launcher;
  private final PrivateCostProvider privateCosts;
  private final MessageTemplate template;
  private @Nullable JobLease lease;
  private @Nullable SolverBehaviour solving;

  public GuestSolving(String conversation, AID launcher, PrivateCostProvider privateCosts) {
    this.conversation = conversation;
    this.launcher = launcher;
    this.privateCosts = privateCosts;
    this.template = Protocols.match(Protocols.HOSTING, conversation);
  }

  @Override
  public void onStart() {
    lease = new JobLease(launcher, new MessageSender(myAgent, conversation));
    solving = new SolverBehaviour(myAgent, conversation, launcher, privateCosts, false);
    myAgent.addBehaviour(solving);
  }

  @Override
  public int onEnd() {
    Objects.requireNonNull(solving).finish();
    return 0;
  }

  @Override
  protected boolean step() {
    JobLease held = Objects.requireNonNull(lease);
    ACLMessage message = myAgent.receive(template);
    if (message == null) {
      if (held.hasLapsed(this, true)) {
        end(Optional.of("the launcher " + launcher.getName() + " stopped answering"));
      }
      return false;
    }
    if (Protocols.isBounce(myAgent, message)) {
      end(Optional.of("the launcher " + launcher.getName() + " is gone"));
    } else if (Protocols.isFrom(message, launcher)) {
      ReceivedSignal.read(message).ifPresent(incoming -> obey(held, incoming));
    }
    return true;
  }

  private void obey(JobLease held, ReceivedSignal incoming) {
    if (incoming.signal() instanceof Signal.Release) {
      end(Optional.empty());
    } else {
      held.renew(incoming);
      held.answer(true);
    }
  }

  @Override
  protected void onError(Throwable cause) {
    if (!done()) {
      end(Optional.of(cause.toString()));
    }
  }

  private void end(Optional<String> trouble) {
    finish();
    privateCosts.ended(trouble);
  }
}
