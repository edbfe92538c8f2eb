package adopting.jade.worker.participant;

import adopting.engine.core.cost.CostFunction;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.FormulaCost;
import adopting.engine.core.cost.LambdaCost;
import adopting.engine.plan.Share;
import adopting.jade.worker.GuestSolving;
import adopting.jade.worker.PrivateCostProvider;
import adopting.run.Failures;
import adopting.run.RunFailure;
import jade.core.AID;
import jade.core.Agent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A party's part in one job: it runs the party's nodes, and puts the real costs in their shares.
 */
final class ParticipantJob implements PrivateCostProvider {
  private final String job;
  private final int tableLimit;
  private final Consumer<String> onTrouble;
  private final GuestSolving solving;
  private List<CostFunction> costs = List.of();
  private int firstFactor;
  private Optional<String> secretCause = Optional.empty();

  ParticipantJob(
      Agent agent, String job, AID launcher, int tableLimit, Consumer<String> onTrouble) {
    this.job = job;
    this.tableLimit = tableLimit;
    this.onTrouble = onTrouble;
    this.solving = new GuestSolving(job, launcher, this);
    agent.addBehaviour(solving);
  }

  String job() {
    return job;
  }

  /** What a lambda threw during the search, which only this party may hear. */
  Optional<String> secretCause() {
    return secretCause;
  }

  void expect(List<CostFunction> ownCosts, int firstId) {
    costs = ownCosts;
    firstFactor = firstId;
  }

  void vacate() {
    solving.finish();
  }

  @Override
  public Share reveal(Share share) {
    // The launcher is asked to respect the limit, but it is this party's to enforce.
    int asked = share.settings().tableLimit();
    if (asked < 0 || asked > tableLimit) {
      throw new RunFailure("it has not agreed to tables of " + asked + " entries");
    }
    List<Factor> factors = new ArrayList<>();
    for (Factor factor : share.factors()) {
      CostFunction function = discreet(costs.get(factor.id() - firstFactor));
      factors.add(new Factor(factor.id(), factor.scope(), factor.owner(), function));
    }
    return share.withFactors(factors);
  }

  @Override
  public void ended(Optional<String> trouble) {
    trouble.ifPresent(onTrouble);
  }

  /** An exception's message goes to the launcher, and may well quote what is private. */
  private CostFunction discreet(CostFunction function) {
    if (function instanceof FormulaCost named) {
      return new FormulaCost(
          named.formula(), named.best(), named.unit(), Participant.BAD_CONSTRAINT + ": ");
    }
    if (!(function instanceof LambdaCost lambda)) {
      return function;
    }
    return new LambdaCost(
        tuple -> {
          try {
            return lambda.cost(tuple);
          } catch (RuntimeException | AssertionError | StackOverflowError e) {
            secretCause = Optional.of(Failures.describe(e));
            throw new RunFailure(Participant.BAD_CONSTRAINT);
          }
        },
        lambda.ceiling(),
        lambda.mayForbid());
  }
}
