package adopting.jade.worker;

import adopting.jade.compat.AlarmBehaviour;
import adopting.jade.transport.ConversationMailbox;
import adopting.jade.transport.MessageSender;
import adopting.jade.transport.protocol.Payload;
import adopting.jade.transport.protocol.Payload.Activity;
import adopting.jade.transport.protocol.Protocols;
import adopting.run.RunFailure;
import jade.core.AID;
import jade.core.Agent;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs the nodes that a launcher assigns to this agent, in short time slices. */
@SuppressWarnings("serial")
public final class SolverBehaviour extends AlarmBehaviour {
  private static final long SLICE_NANOS = TimeUnit.MILLISECONDS.toNanos(2);
  private static final int MESSAGES_PER_SLICE = 256;

  /** Nodes pause when more than this waits to be sent. Receiving goes on, so none deadlocks. */
  private static final long MOST_QUEUED_BYTES = 32 << 20;

  private final PrivateCostProvider privateCosts;
  private final boolean ownsAgent;
  private final MessageTemplate template;
  private final Supplier<@Nullable ACLMessage> mailbox;
  private final SolverConnection connection;
  private final ParallelRunner parallel;
  private @Nullable NodeGroup group;
  private int groupEpoch;
  private int failedEpoch = -1;

  /**
   * Serves one conversation.
   *
   * @param ownsAgent whether the agent exists for this alone. Then every other message is dropped,
   *     and spare cores help. Otherwise other messages stay in the mailbox, and constraints are
   *     evaluated on the agent's thread only.
   */
  public SolverBehaviour(
      Agent agent,
      String conversation,
      AID launcher,
      PrivateCostProvider privateCosts,
      boolean ownsAgent) {
    this.privateCosts = privateCosts;
    this.ownsAgent = ownsAgent;
    this.template = Protocols.match(Protocols.SEARCH, conversation);
    ConversationMailbox party = ownsAgent ? null : ConversationMailbox.ofParty(agent);
    this.mailbox =
        party == null ? agent::receive : () -> party.receive(agent, conversation, template);
    this.connection = new SolverConnection(this, new MessageSender(agent, conversation), launcher);
    int helpers = ownsAgent ? Runtime.getRuntime().availableProcessors() - 1 : 0;
    this.parallel = new ParallelRunner(helpers, this::isStillWanted);
  }

  @Override
  protected boolean step() {
    boolean moreMessages = receiveMessages();
    while (!connection.arrivals().isEmpty()) {
      handle(connection.arrivals().remove());
    }
    if (ownsAgent) {
      work();
    } else if (canWork()) {
      SearchPermits.runInTurn(this::work);
    }
    reportIfDue();
    connection.flush();
    return moreMessages || !connection.arrivals().isEmpty() || canWork();
  }

  private boolean receiveMessages() {
    for (int i = 0; i < MESSAGES_PER_SLICE; i++) {
      ACLMessage message = mailbox.get();
      if (message == null) {
        return false;
      } else if (template.match(message)) {
        connection.accept(message);
      }
    }
    return true;
  }

  /** The group, or null if a new epoch has begun and its setup has not arrived. */
  private @Nullable NodeGroup current() {
    return groupEpoch == connection.epoch() ? group : null;
  }

  private void handle(SolverConnection.Arrival arrival) {
    NodeGroup current = current();
    if (arrival.payload() instanceof Payload.Setup setup) {
      group = new NodeGroup(setup, privateCosts, group, connection, parallel);
      groupEpoch = connection.epoch();
    } else if (current == null) {
      return;
    } else if (arrival.payload() instanceof Payload.NodeMessage message) {
      current.receive(arrival.peer(), message.envelope());
    } else if (arrival.payload() instanceof Payload.CostQuery query) {
      connection.sendToLauncher(new Payload.CostReply(query.queryId(), current.cost(query)));
    } else if (arrival.payload() instanceof Payload.Halt) {
      current.halt();
      connection.sendToLauncher(current.pendingReport().report(Activity.HALTED));
    }
  }

  private boolean canWork() {
    NodeGroup current = current();
    return current != null && current.hasWork() && connection.queuedBytes() < MOST_QUEUED_BYTES;
  }

  private void work() {
    NodeGroup current = current();
    if (current != null && canWork()) {
      try {
        current.work(System.nanoTime() + SLICE_NANOS);
      } catch (ParallelRunner.Cancelled e) {
        current.halt();
      }
    }
  }

  /** Serves the links while a node builds a table. Returns whether the table is still needed. */
  private boolean isStillWanted() {
    receiveMessages();
    connection.flush();
    return current() != null && !connection.isHalting() && myAgent.getState() != Agent.AP_DELETED;
  }

  private void reportIfDue() {
    NodeGroup current = current();
    if (current == null || !current.isSearching()) {
      return;
    }
    PendingReport pendingReport = current.pendingReport();
    Activity activity = current.hasWork() ? Activity.BUSY : Activity.IDLE;
    if (!pendingReport.hasChanges(activity)) {
      return;
    }
    if (System.nanoTime() - pendingReport.dueAt() >= 0) {
      connection.sendToLauncher(pendingReport.report(activity));
    } else {
      wakeBy(pendingReport.dueAt());
    }
  }

  @Override
  protected void onError(Throwable cause) {
    // Free memory first, since after an OutOfMemoryError there may be none for the message.
    group = null;
    connection.arrivals().clear();
    if (failedEpoch != connection.epoch()) {
      failedEpoch = connection.epoch();
      connection.sendToLauncher(new Payload.Failure(describe(cause)));
    }
  }

  private static String describe(Throwable cause) {
    if (cause instanceof OutOfMemoryError) {
      return "it ran out of memory; give Java more with -Xmx, or lower the table limit";
    }
    boolean hasUserMessage = cause instanceof RunFailure && cause.getMessage() != null;
    return hasUserMessage ? String.valueOf(cause.getMessage()) : cause.toString();
  }
}
