package adopting.jade.worker.participant;

import adopting.engine.core.cost.CostFunction;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.FormulaCost;
import adopting.engine.core.cost.LambdaCost;
import adopting.engine.core.cost.Withheld;
import adopting.engine.plan.Share;
import adopting.jade.compat.AlarmBehaviour;
import adopting.jade.transport.ConversationMailbox;
import adopting.jade.transport.MessageSender;
import adopting.jade.transport.ReceivedSignal;
import adopting.jade.transport.protocol.Disclosure;
import adopting.jade.transport.protocol.PartyMessage;
import adopting.jade.transport.protocol.Protocols;
import adopting.jade.worker.JobLease;
import adopting.jade.worker.PrivateCostProvider;
import adopting.jade.worker.SolverBehaviour;
import adopting.run.RunFailure;
import jade.core.AID;
import jade.core.Agent;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * One job on a participant's own agent. Like a host, it answers the job's allocations. It runs the
 * nodes in a {@link SolverBehaviour}, to which it supplies the private costs.
 */
@SuppressWarnings("serial")
final class ParticipantJob extends AlarmBehaviour implements PrivateCostProvider {
  private final String conversation;
  private final Disclosure allowed;
  private final Consumer<String> onFailure;
  private final MessageTemplate template;
  private final ConversationMailbox mailbox;
  private final JobLease lease;
  private final SolverBehaviour solver;
  private List<CostFunction> costs = List.of();
  private int firstFactor;
  private Optional<String> privateError = Optional.empty();

  ParticipantJob(
      Agent agent,
      String conversation,
      AID launcher,
      Disclosure allowed,
      Consumer<String> onFailure) {
    this.conversation = conversation;
    this.allowed = allowed;
    this.onFailure = onFailure;
    this.template = Protocols.match(Protocols.HOSTING, conversation);
    this.mailbox = ConversationMailbox.ofParty(agent);
    mailbox.open(conversation);
    this.lease = new JobLease(launcher, new MessageSender(agent, conversation));
    this.solver = new SolverBehaviour(agent, conversation, launcher, this, false);
  }

  String conversation() {
    return conversation;
  }

  /** What a lambda threw during the search. The other agents must not be told. */
  Optional<String> privateError() {
    return privateError;
  }

  void setCosts(List<CostFunction> ownCosts, int firstId) {
    costs = ownCosts;
    firstFactor = firstId;
  }

  @Override
  public void onStart() {
    myAgent.addBehaviour(solver);
  }

  @Override
  public int onEnd() {
    solver.finish();
    mailbox.close(conversation);
    return 0;
  }

  @Override
  protected boolean step() {
    ACLMessage message = mailbox.receive(myAgent, conversation, template);
    if (message != null && Protocols.isFrom(message, lease.launcher())) {
      ReceivedSignal.read(message).ifPresent(this::handle);
    }
    return message != null;
  }

  private void handle(ReceivedSignal incoming) {
    if (lease.isReleasedBy(incoming.signal())) {
      finish();
    } else {
      lease.renew(incoming);
      lease.answer(true);
    }
  }

  @Override
  protected void onError(Throwable cause) {
    if (!done()) {
      finish();
      onFailure.accept(cause.toString());
    }
  }

  /** The launcher should respect what this party allows, but the party checks it too. */
  @Override
  public Share apply(Share share) {
    Optional<String> objection = allowed.objectionTo(share);
    if (objection.isPresent()) {
      throw new RunFailure(objection.get());
    }
    return PrivateCostProvider.super.apply(share);
  }

  /** Hides the text of errors, which goes to the launcher and may quote private data. */
  @Override
  public CostFunction costOf(Share share, Factor factor) {
    if (!(factor.function() instanceof Withheld)) {
      return factor.function(); // The launcher's own: a tie, a price on change or a pin.
    }
    CostFunction function = costs.get(factor.id() - firstFactor);
    if (function instanceof FormulaCost named) {
      return new FormulaCost(
          named.formula(), named.best(), named.unit(), PartyMessage.BAD_CONSTRAINT + ": ");
    }
    if (!(function instanceof LambdaCost lambda)) {
      return function;
    }
    return new LambdaCost(
        tuple -> {
          try {
            return lambda.cost(tuple);
          } catch (RuntimeException | AssertionError | StackOverflowError e) {
            privateError = Optional.of(RunFailure.describe(e));
            throw new RunFailure(PartyMessage.BAD_CONSTRAINT);
          }
        },
        lambda.ceiling(),
        lambda.mayForbid());
  }
}
