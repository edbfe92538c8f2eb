package adopting.jade.solver;

import adopting.jade.link.Courier;
import adopting.jade.link.Lease;
import adopting.jade.link.Letter;
import adopting.jade.link.Reactor;
import adopting.jade.protocol.Protocols;
import adopting.jade.protocol.Signal;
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
public final class GuestSolving extends Reactor {
  private final String conversation;
  private final AID launcher;
  private final Tenant tenant;
  private final MessageTemplate ours;
  private @Nullable Lease lease;
  private @Nullable Solving solving;

  public GuestSolving(String conversation, AID launcher, Tenant tenant) {
    this.conversation = conversation;
    this.launcher = launcher;
    this.tenant = tenant;
    this.ours = Protocols.match(Protocols.HOSTING, conversation);
  }

  @Override
  public void onStart() {
    lease = new Lease(launcher, new Courier(myAgent, conversation));
    solving = new Solving(myAgent, conversation, launcher, tenant, false);
    myAgent.addBehaviour(solving);
  }

  @Override
  public int onEnd() {
    Objects.requireNonNull(solving).finish();
    return 0;
  }

  @Override
  protected boolean react() {
    Lease held = Objects.requireNonNull(lease);
    ACLMessage message = myAgent.receive(ours);
    if (message == null) {
      if (held.hasLapsed(this, true)) {
        end(Optional.of("the launcher " + launcher.getName() + " stopped answering"));
      }
      return false;
    }
    if (Protocols.isBounce(myAgent, message)) {
      end(Optional.of("the launcher " + launcher.getName() + " is gone"));
    } else if (Protocols.isFrom(message, launcher)) {
      Letter.read(message).ifPresent(letter -> obey(held, letter));
    }
    return true;
  }

  private void obey(Lease held, Letter letter) {
    if (letter.signal() instanceof Signal.Release) {
      end(Optional.empty());
    } else {
      held.renew(letter);
      held.answer(true);
    }
  }

  @Override
  protected void broke(Throwable cause) {
    if (!done()) {
      end(Optional.of(cause.toString()));
    }
  }

  private void end(Optional<String> trouble) {
    finish();
    tenant.ended(trouble);
  }
}
