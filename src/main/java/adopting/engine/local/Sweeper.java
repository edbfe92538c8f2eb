package adopting.engine.local;

import adopting.engine.core.Outbox;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.message.LocalMessage.Choice;
import adopting.engine.core.message.LocalMessage.Episode;
import adopting.engine.core.message.LocalMessage.Offer;
import adopting.engine.plan.LocalSearchRole;
import adopting.engine.plan.Share;
import java.util.ArrayList;
import java.util.List;

/** A node's moves within an episode: as a variable, and as the enforcer of its constraints. */
final class Sweeper {
  private final int node;
  private final Annealer annealer;
  private final List<ConstraintOffers> constraints = new ArrayList<>();

  /**
   * The enforcers that wait for this variable's choice, and the constraint that each asks about.
   */
  private final int[] askers;

  private final int[] askedFactors;
  private int asked;
  private int sweep;
  private int openConstraints;
  private int value;
  private long checks;

  Sweeper(Share share, LocalSearchRole role) {
    node = share.node();
    annealer =
        new Annealer(
            share.size(),
            role.schedule(),
            share.settings().seed() * 1_000_003 + node,
            share.settings().tuning());
    askers = new int[role.mentions()];
    askedFactors = new int[role.mentions()];
    for (int position = 0; position < share.factors().size(); position++) {
      constraints.add(new ConstraintOffers(share, position));
    }
  }

  int value() {
    return value;
  }

  long checks() {
    return checks;
  }

  void begin(Episode episode, int startingValue, Outbox outbox) {
    value = startingValue;
    sweep = 0;
    openConstraints = constraints.size();
    for (ConstraintOffers turns : constraints) {
      turns.begin(episode.sweeps());
      offer(turns, outbox);
    }
  }

  void consider(int enforcer, Offer offer) {
    askers[asked] = enforcer;
    askedFactors[asked++] = offer.factor();
    annealer.consider(offer.costs());
  }

  void take(Choice choice, Outbox outbox) {
    ConstraintOffers turns = constraints.get(choice.factor());
    turns.take(choice.value());
    if (turns.isOver()) {
      openConstraints--;
    } else {
      offer(turns, outbox);
    }
  }

  /** Takes every turn that is due, and returns whether the node's part in the episode is over. */
  boolean advance(Episode episode, Outbox outbox) {
    while (sweep < episode.sweeps() && asked == askers.length) {
      value = sweep == 0 ? value : annealer.choose(episode, sweep);
      sweep++;
      asked = 0;
      // An offer that follows at once from an answer refills a slot that is already read.
      for (int i = 0; i < askers.length; i++) {
        Choice choice = new Choice(askedFactors[i], value);
        if (askers[i] == node) {
          take(choice, outbox);
        } else {
          outbox.send(askers[i], choice);
        }
      }
    }
    return sweep == episode.sweeps() && openConstraints == 0;
  }

  /** What the node's constraints cost once the episode is over. */
  long cost() {
    long total = 0;
    for (ConstraintOffers turns : constraints) {
      total = Costs.add(total, turns.cost());
    }
    checks += constraints.size();
    return total;
  }

  private void offer(ConstraintOffers turns, Outbox outbox) {
    Offer offer = turns.offer();
    checks += offer.costs().length;
    if (turns.variable() == node) {
      consider(node, offer);
    } else {
      outbox.send(turns.variable(), offer);
    }
  }
}
