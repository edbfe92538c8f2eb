package adopting.jade.solver;

import adopting.jade.link.Courier;
import adopting.jade.link.Reactor;
import adopting.jade.protocol.Parcel;
import adopting.jade.protocol.Parcel.Activity;
import adopting.jade.protocol.Protocols;
import adopting.run.RunFailure;
import jade.core.AID;
import jade.core.Agent;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Runs the nodes that a launcher deals to this agent, in short slices. */
@SuppressWarnings("serial")
public final class Solving extends Reactor {
  private static final long SLICE_NANOS = TimeUnit.MILLISECONDS.toNanos(2);
  private static final int MESSAGES_PER_SLICE = 256;

  /** Past this, nodes wait for their peers to catch up. Receiving never waits, so none deadlock. */
  private static final long MOST_BACKLOG_BYTES = 32 << 20;

  private final Tenant tenant;
  private final MessageTemplate ours;
  private final boolean ownsAgent;
  private final Connection connection;
  private final Workers workers;
  private @Nullable Group group;
  private int groupEpoch;
  private int brokenEpoch = -1;

  /**
   * Serves one conversation.
   *
   * @param ownsAgent whether the agent exists for this alone. Then every other message is dropped,
   *     and spare cores help. Otherwise other messages stay in the mailbox, and constraints are
   *     evaluated on the agent's thread only.
   */
  public Solving(Agent agent, String conversation, AID launcher, Tenant tenant, boolean ownsAgent) {
    this.tenant = tenant;
    this.ownsAgent = ownsAgent;
    this.ours = Protocols.match(Protocols.SEARCH, conversation);
    this.connection = new Connection(this, new Courier(agent, conversation), launcher);
    int helpers = ownsAgent ? Runtime.getRuntime().availableProcessors() - 1 : 0;
    this.workers = new Workers(helpers, this::isStillWanted);
  }

  @Override
  protected boolean react() {
    boolean moreMail = takeMail();
    for (Connection.Arrival next = connection.poll(); next != null; next = connection.poll()) {
      handle(next);
    }
    if (canWork()) {
      work();
    }
    reportIfDue();
    connection.flush();
    return moreMail || connection.hasArrivals() || canWork();
  }

  private boolean takeMail() {
    for (int i = 0; i < MESSAGES_PER_SLICE; i++) {
      ACLMessage message = myAgent.receive(ownsAgent ? null : ours);
      if (message == null) {
        return false;
      } else if (ours.match(message)) {
        connection.accept(message);
      }
    }
    return true;
  }

  /** The group, unless the launcher has moved on and its next deal is still on the way. */
  private @Nullable Group current() {
    return groupEpoch == connection.epoch() ? group : null;
  }

  private void handle(Connection.Arrival arrival) {
    Group current = current();
    if (arrival.parcel() instanceof Parcel.Deal deal) {
      group = new Group(deal, tenant, group, connection, workers);
      groupEpoch = connection.epoch();
    } else if (current == null) {
      return;
    } else if (arrival.parcel() instanceof Parcel.Post post) {
      current.receive(arrival.peer(), post.envelope());
    } else if (arrival.parcel() instanceof Parcel.Appraise question) {
      connection.tellLauncher(new Parcel.Appraisal(question.ticket(), current.cost(question)));
    } else if (arrival.parcel() instanceof Parcel.Halt) {
      current.halt();
      connection.tellLauncher(current.journal().report(Activity.HALTED));
    }
  }

  private boolean canWork() {
    Group current = current();
    return current != null && current.hasWork() && connection.backlogBytes() < MOST_BACKLOG_BYTES;
  }

  private void work() {
    Group current = current();
    if (current != null) {
      try {
        current.work(System.nanoTime() + SLICE_NANOS);
      } catch (Workers.Abandoned e) {
        current.halt();
      }
    }
  }

  /** Keeps the links moving while a node builds a table, and looks out for the end. */
  private boolean isStillWanted() {
    takeMail();
    connection.flush();
    return current() != null && !connection.isHalting() && myAgent.getState() != Agent.AP_DELETED;
  }

  private void reportIfDue() {
    Group current = current();
    if (current == null || !current.isSearching()) {
      return;
    }
    Journal journal = current.journal();
    Activity activity = current.hasWork() ? Activity.BUSY : Activity.IDLE;
    if (!journal.hasNews(activity)) {
      return;
    }
    if (System.nanoTime() - journal.dueAt() >= 0) {
      connection.tellLauncher(journal.report(activity));
    } else {
      wakeBy(journal.dueAt());
    }
  }

  @Override
  protected void broke(Throwable cause) {
    // First, since after an OutOfMemoryError there is no room to say anything.
    group = null;
    connection.discardArrivals();
    if (brokenEpoch != connection.epoch()) {
      brokenEpoch = connection.epoch();
      connection.tellLauncher(new Parcel.Broke(describe(cause)));
    }
  }

  private static String describe(Throwable cause) {
    if (cause instanceof OutOfMemoryError) {
      return "it ran out of memory; give Java more with -Xmx, or lower the table limit";
    }
    boolean speaksForItself = cause instanceof RunFailure && cause.getMessage() != null;
    return speaksForItself ? String.valueOf(cause.getMessage()) : cause.toString();
  }
}
