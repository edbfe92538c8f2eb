package adopting.jade.worker.participant;

import adopting.Steadiness;
import adopting.jade.transport.protocol.PartyMessage;
import adopting.model.Assignment;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.run.SteadySolver;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A party's last assignment, and how it wants the next to be held to that. */
final class AnswerMemory {
  private Optional<Steadiness> steadiness = Optional.empty();
  private Optional<Assignment> values = Optional.empty();
  private long id;
  private int parties;

  void setSteadiness(Steadiness wanted) {
    steadiness = Optional.of(wanted);
    wanted.previous().ifPresent(given -> remember(given, 0, 0));
  }

  void remember(Assignment assignment, long answer, int itsParties) {
    values = Optional.of(assignment);
    id = answer;
    parties = itsParties;
  }

  /**
   * The last assignment in the terms of {@code problem}.
   *
   * @throws InvalidProblemException if a pinned variable no longer has its value
   */
  Optional<PartyMessage.LastAnswer> lastAnswer(Problem problem) {
    Predicate<Variable<?>> pinned = steadiness.orElse(Steadiness.fewestChanges())::isPinned;
    return values.map(
        last ->
            new PartyMessage.LastAnswer(
                id, parties, SteadySolver.positions(problem, last, pinned)));
  }

  Optional<PartyMessage.ChangeTerms> changeTerms(Problem problem) {
    List<Variable<?>> variables = problem.variables();
    return steadiness.map(
        wanted ->
            new PartyMessage.ChangeTerms(
                variables.stream().map(v -> wanted.priceOf(v).toPlainString()).toList(),
                IntStream.range(0, variables.size())
                    .filter(i -> wanted.isPinned(variables.get(i)))
                    .toArray()));
  }
}
