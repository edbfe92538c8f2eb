package adopting.jade.launcher.request;

import adopting.Options;
import adopting.Progress;
import adopting.Solution;
import adopting.Status;
import adopting.compile.CompiledProblem;
import adopting.engine.plan.Plan;
import adopting.jade.compat.Delivery;
import adopting.jade.ontology.Accepted;
import adopting.jade.ontology.Ended;
import adopting.model.Objective;
import adopting.run.SolveListener;
import adopting.run.SolveResult;
import jade.core.AID;
import jade.lang.acl.ACLMessage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One client's solve, from the launcher's agreement to its last reply. */
final class RunningRequest implements SolveListener {
  /** A subscriber hears of a change at once, and otherwise this often. */
  private static final Duration REPORT_PERIOD = Duration.ofSeconds(1);

  private static final int MOST_SUBSCRIPTIONS = 8;

  private final Responder responder;
  private final ACLMessage request;
  private final Options options;
  private final Optional<ReplyDeadline> deadline;
  private final Map<String, ACLMessage> subscriptions = new LinkedHashMap<>();
  private final List<ACLMessage> cancellations = new ArrayList<>();
  private Optional<Progress> reported = Optional.empty();
  private volatile Optional<Objective> objective = Optional.empty();
  private volatile boolean cancelled;

  RunningRequest(
      Responder responder, ACLMessage request, Options options, Optional<ReplyDeadline> deadline) {
    this.responder = responder;
    this.request = withoutContent(request);
    this.options = options;
    this.deadline = deadline;
  }

  /** Who gets the result: the sender, unless it named others in {@code :reply-to}. */
  List<AID> receivers() {
    return Delivery.receivers(request.createReply());
  }

  Optional<ReplyDeadline> deadline() {
    return deadline;
  }

  Set<String> subscriptions() {
    return subscriptions.keySet();
  }

  @Override
  public boolean cancelled() {
    return cancelled || (deadline.isPresent() && System.nanoTime() - deadline.get().stopAt() >= 0);
  }

  @Override
  public void planned(CompiledProblem compiled, Plan plan) {
    objective = Optional.of(compiled.problem().objective());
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
    subscriptions.put(subscription.getConversationId(), withoutContent(subscription));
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
    if (cancellations.size() < MOST_SUBSCRIPTIONS) {
      cancellations.add(withoutContent(cancel));
    }
    cancelled = true;
  }

  /** Stops the search, for a client that is gone. */
  void abandon() {
    cancelled = true;
  }

  /** Answers for a search that has not stopped in time. Its values are still with its agents. */
  void finishUnknown() {
    Solution blank = SolveResult.stopped(options).solution();
    finish(
        new Solution(
            Status.UNKNOWN,
            objective,
            Optional.empty(),
            reported.flatMap(Progress::bound),
            Optional.empty(),
            blank.algorithm(),
            blank.runtime(),
            blank.metrics(),
            Optional.empty(),
            Optional.empty()));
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
    subscriptions.clear();
    cancellations.forEach(this::end);
  }

  private void report(Progress progress) {
    if (reported.isEmpty() || isWorthSending(progress, reported.get())) {
      reported = Optional.of(progress);
      for (ACLMessage subscription : subscriptions.values()) {
        Delivery.sendUnlessStalled(
            responder.getAgent(),
            Responder.replyTo(subscription, ACLMessage.INFORM, Answers.progressed(progress)));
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

  private static ACLMessage withoutContent(ACLMessage message) {
    message.setContent(null);
    return message;
  }
}
