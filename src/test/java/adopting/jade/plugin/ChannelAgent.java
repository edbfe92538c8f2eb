package adopting.jade.plugin;

import adopting.jade.Participation;
import adopting.model.Constraint;
import adopting.model.Problem;
import adopting.model.Variable;
import jade.core.Agent;
import java.time.Duration;
import java.util.List;

/**
 * A user's agent that wants a low channel, but not the one of the agent that its argument names.
 */
@SuppressWarnings("serial")
public final class ChannelAgent extends Agent {
  @Override
  protected void setup() {
    String name = getLocalName();
    String other = (String) getArguments()[0];
    Problem.Builder model = Problem.builder();
    Variable<Integer> mine = model.variable(Variable.range(name, 1, 5));
    Variable<Integer> theirs = model.variable(Variable.range(other, 1, 5).ownedBy(other));
    model.add(Constraint.hard(mine, theirs, (a, b) -> !a.equals(b)));
    model.add(Constraint.soft(mine, channel -> channel));
    addBehaviour(
        Participation.in("channels", List.of(name, other))
            .patience(Duration.ofMinutes(5))
            .declare(model.build(), solution -> System.out.println(name + ": " + solution)));
  }
}
