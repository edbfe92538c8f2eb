package adopting.jade.launcher.request;

import adopting.Progress;
import adopting.Solution;
import adopting.Status;
import adopting.jade.ontology.Accepted;
import adopting.jade.ontology.Ended;
import adopting.run.SolveListener;
import jade.lang.acl.ACLMessage;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** One client's solve, from the launcher's agreement to its last reply. */
final class RunningRequest implements SolveListener {
  /** A subscriber hears of a change at once, and otherwise this often. */
  private static final Duration REPORT_PERIOD = Duration.ofSeconds(1);

  private static final int MOST_SUBSCRIPTIONS = 8;

  private final Responder responder;
  private final ACLMessage request;
  private final Map<String, ACLMessage> subscriptions = new LinkedHashMap<>();
  private Optional<ACLMessage> cancellation = Optional.empty();
  private Optional<Progress> reported = Optional.empty();
  private volatile boolean cancelled;

  RunningRequest(Responder responder, ACLMessage request) {
    this.responder = responder;
    this.request = request;
  }

  @Override
  public boolean cancelled() {
    return cancelled;
  }

  @Override
  public void progress(Progress progress) {
    responder.jobs.post(() -> report(progress));
  }

  void subscribe(ACLMessage subscription) throws Refusal {
    if (subscriptions.size() == MOST_SUBSCRIPTIONS) {
      throw new Refusal(
          DeclineCode.BUSY, "a solve has at most " + MOST_SUBSCRIPTIONS + " subscriptions");
    }
    subscriptions.put(subscription.getConversationId(), subscription);
    responder.reply(subscription, ACLMessage.AGREE, new Accepted(subscription.getConversationId()));
    reported.ifPresent(
        last -> responder.reply(subscription, ACLMessage.INFORM, Answers.progressed(last)));
  }

  /** Ends the subscription with this conversation id, and returns whether there was one. */
  boolean unsubscribe(String conversation) {
    return subscriptions.remove(conversation) != null;
  }

  /** Stops the search. The client gets its result, and then the reply to {@code cancel}. */
  void cancel(ACLMessage cancel) {
    cancellation = Optional.of(cancel);
    cancelled = true;
  }

  /** Stops the search, for a client that is gone. */
  void abandon() {
    cancelled = true;
  }

  void finish(Solution solution) {
    if (solution.error().isEmpty()) {
      responder.reply(request, ACLMessage.INFORM, Answers.solved(solution));
    } else {
      DeclineCode code =
          solution.status() == Status.INVALID ? DeclineCode.INVALID_PROBLEM : DeclineCode.FAILED;
      responder.decline(request, code, solution.error().get());
    }
    subscriptions.values().forEach(this::end);
    cancellation.ifPresent(this::end);
  }

  private void report(Progress progress) {
    if (reported.isEmpty() || isWorthSending(progress, reported.get())) {
      reported = Optional.of(progress);
      for (ACLMessage subscription : subscriptions.values()) {
        responder.reply(subscription, ACLMessage.INFORM, Answers.progressed(progress));
      }
    }
  }

  private static boolean isWorthSending(Progress now, Progress before) {
    return !now.cost().equals(before.cost())
        || !now.bound().equals(before.bound())
        || now.elapsed().minus(before.elapsed()).compareTo(REPORT_PERIOD) >= 0;
  }

  private void end(ACLMessage opening) {
    responder.reply(opening, ACLMessage.INFORM, new Ended(opening.getConversationId()));
  }
}
