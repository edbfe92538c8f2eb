package adopting.jade.worker.participant;

import adopting.compile.CompiledProblem;
import adopting.engine.core.cost.CostFunction;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.Instance;
import adopting.engine.core.cost.LambdaCost;
import adopting.engine.core.cost.Withheld;
import adopting.jade.transport.protocol.PartyMessage;
import adopting.model.InvalidProblemException;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.wire.Compact;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.TimeUnit;

/**
 * One revision of a party's own problem, compiled. The costs in it never leave the party.
 *
 * @param serials one for each factor; see {@link PartyMessage.Scope}
 */
public record PrivateConstraints(
    int revision, CompiledProblem compiled, int[] serials, int nextSerial) {
  /**
   * Compiles {@code problem}. Its lambdas are called again, since the state that they read may have
   * changed. A factor with the same scope and costs as {@code before} keeps its serial.
   */
  public static PrivateConstraints of(Problem problem, Optional<PrivateConstraints> before) {
    if (problem.limit().isPresent()) {
      throw new InvalidProblemException("one party cannot set a limit on the total of all");
    }
    CompiledProblem compiled =
        CompiledProblem.of(problem).atScale(before.map(last -> last.compiled.scale()).orElse(0));
    Map<String, Queue<Integer>> known =
        before.map(PrivateConstraints::serialsByDigest).orElse(Map.of());
    int next = before.map(last -> last.nextSerial).orElse(0);
    List<Factor> factors = compiled.instance().factors();
    int[] serials = new int[factors.size()];
    for (int i = 0; i < serials.length; i++) {
      Integer kept = digest(compiled, factors.get(i)).map(known::get).map(Queue::poll).orElse(null);
      serials[i] = kept == null ? next++ : kept;
    }
    return new PrivateConstraints(
        before.map(last -> last.revision + 1).orElse(0), compiled, serials, next);
  }

  Problem problem() {
    return compiled.problem();
  }

  public PartyMessage.Declaration declare(String self, ParticipantSettings settings) {
    List<PartyMessage.DeclaredVariable> variables = new ArrayList<>();
    for (Variable<?> variable : problem().variables()) {
      String digest = sha256(variable.values().stream().map(PrivateConstraints::utf8).toList());
      String owner = PartyMessage.normalised(variable.owner().orElse(self));
      variables.add(
          new PartyMessage.DeclaredVariable(
              variable.name(), owner, variable.values().size(), digest));
    }
    List<PartyMessage.Scope> scopes = new ArrayList<>();
    for (Factor factor : compiled.instance().factors()) {
      scopes.add(new PartyMessage.Scope(serials[scopes.size()], factor.scope()));
    }
    return new PartyMessage.Declaration(
        revision,
        problem().objective(),
        variables,
        scopes,
        compiled.scale(),
        compiled.offset().toPlainString(),
        span().toPlainString(),
        settings.options(),
        TimeUnit.MILLISECONDS.convert(settings.patience()));
  }

  private BigDecimal span() {
    long ceiling =
        compiled.instance().factors().stream()
            .mapToLong(factor -> factor.function().ceiling())
            .max()
            .orElse(0);
    return BigDecimal.valueOf(Withheld.rounded(ceiling), compiled.scale());
  }

  /**
   * The factors' costs in the units that all parties use.
   *
   * @param pinned see {@link PartyMessage.StartRound}
   * @throws InvalidProblemException if the parties' totals together might not be exact
   */
  public List<CostFunction> costs(int commonScale, int parties, int[] pinned) {
    Instance instance = compiled.atScale(commonScale).instance();
    List<CostFunction> costs =
        instance.factors().stream()
            .map(factor -> PinnedCosts.of(instance, factor, pinned))
            .toList();
    // No party knows the others' cost ranges, so each may use an equal part of the exact range.
    long range = costs.stream().mapToLong(CostFunction::ceiling).reduce(0, Costs::add);
    if (range >= Costs.INFINITE / parties) {
      throw new InvalidProblemException(
          "with "
              + commonScale
              + " decimal places, the parties' costs need more than the 18 digits that are added"
              + " exactly; use smaller or rounder costs");
    }
    return costs;
  }

  private Map<String, Queue<Integer>> serialsByDigest() {
    Map<String, Queue<Integer>> byDigest = new HashMap<>();
    List<Factor> factors = compiled.instance().factors();
    for (int i = 0; i < serials.length; i++) {
      int serial = serials[i];
      digest(compiled, factors.get(i))
          .ifPresent(key -> byDigest.computeIfAbsent(key, k -> new ArrayDeque<>()).add(serial));
    }
    return byDigest;
  }

  /** Empty for a lambda too wide to tabulate, which must always be taken to have changed. */
  private static Optional<String> digest(CompiledProblem compiled, Factor factor) {
    if (factor.function() instanceof LambdaCost) {
      return Optional.empty();
    }
    List<byte[]> parts = new ArrayList<>(List.of(utf8(compiled.scale())));
    for (int variable : factor.scope()) {
      parts.add(utf8(compiled.problem().variables().get(variable).name()));
    }
    parts.add(Compact.encode(CostFunction.class, factor.function()));
    return Optional.of(sha256(parts));
  }

  private static String sha256(List<byte[]> parts) {
    try {
      MessageDigest sha = MessageDigest.getInstance("SHA-256");
      for (byte[] part : parts) {
        sha.update(utf8(part.length + ":"));
        sha.update(part);
      }
      return HexFormat.of().formatHex(sha.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }

  private static byte[] utf8(Object value) {
    return value.toString().getBytes(StandardCharsets.UTF_8);
  }
}
