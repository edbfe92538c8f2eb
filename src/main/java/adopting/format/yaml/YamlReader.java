package adopting.format.yaml;

import adopting.expression.ExpressionException;
import adopting.expression.StringCodes;
import adopting.expression.python.PythonParser;
import adopting.format.text.DeclaredVariables;
import adopting.format.text.FormulaCompiler;
import adopting.format.text.Limit;
import adopting.format.text.LimitCounter;
import adopting.format.text.Names;
import adopting.format.text.Numbers;
import adopting.format.text.Place;
import adopting.format.text.Text;
import adopting.format.yaml.YamlNode.Entry;
import adopting.format.yaml.YamlNode.Scalar;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Objective;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.model.internal.Domain;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads pyDCOP's YAML, from one file or several. */
public final class YamlReader {
  private static final List<String> VARIABLE_KEYS =
      List.of("domain", "cost_function", "noise_level", "agent");
  private static final List<String> CONSTRAINT_KEYS =
      List.of("function", "variables", "values", "default", "agent");

  private final YamlDocument document;
  private final LimitCounter limits;
  private final Objective objective;
  private final YamlDomains domains;
  private final StringCodes strings;
  private final FormulaCompiler formulas;
  private final Problem.Builder problem = Problem.builder();
  private final DeclaredVariables variables = new DeclaredVariables(problem);

  private final Map<String, Scalar> costFunctions = new LinkedHashMap<>();
  private final Map<String, String> hosts = new HashMap<>();
  private final HostingCosts hostingCosts;
  private final Set<String> externals = new HashSet<>();
  private final Set<String> constraintNames = new HashSet<>();

  private boolean warnedOfNoise;

  private YamlReader(YamlDocument document, LimitCounter limits) {
    this.document = document;
    this.limits = limits;
    this.objective = document.objective();
    this.domains = new YamlDomains(document.section("domains"), limits);
    this.strings = domains.strings();
    this.hostingCosts = new HostingCosts(document.top());
    this.formulas = new FormulaCompiler(variables, strings, objective, limits);
  }

  public static Problem read(List<Text> texts) throws IOException {
    LimitCounter limits = new LimitCounter();
    return new YamlReader(YamlDocument.read(texts, limits), limits).problem();
  }

  private Problem problem() {
    problem.objective(objective);
    document.top().all("name").stream()
        .filter(Scalar.class::isInstance)
        .findFirst()
        .ifPresent(name -> problem.name(((Scalar) name).text()));
    document.top().scalar("limit").ifPresent(this::readLimit);
    document.require("variables", "variables:");
    readHosts();
    document.section("variables").forEach(this::readVariable);
    document.section("external_variables").forEach(this::readExternal);
    if (costFunctions.isEmpty()) {
      document.require("constraints", "constraints: {}");
    }
    List<Entry> constraints = document.section("constraints");
    constraints.forEach(entry -> constraintNames.add(entry.name()));
    constraints.forEach(this::readConstraint);
    costFunctions.forEach(
        (name, cost) -> problem.add(computed(Names.unique(name + "_cost", constraintNames), cost)));
    checkHosted();
    hostingCosts.checkNames(variables.names(), constraintNames);
    return problem.roundingError(formulas.roundingError()).build();
  }

  private void readLimit(Scalar total) {
    Cost limit = Numbers.cost(total.text(), objective, total.place());
    if (!limit.isForbidden()) {
      problem.limit(limit.value());
    }
  }

  private void readHosts() {
    for (Entry agent : document.hosting()) {
      for (Scalar hosted : agent.value().scalars("what an agent hosts")) {
        String earlier = hosts.put(hosted.text(), agent.name());
        if (earlier != null && !earlier.equals(agent.name())) {
          throw hosted.error(
              Place.quote(hosted.text()) + " is hosted by " + Place.quote(earlier) + " too");
        }
      }
    }
  }

  private void checkHosted() {
    for (Entry agent : document.hosting()) {
      for (Scalar hosted : agent.value().scalars("what an agent hosts")) {
        if (!variables.names().contains(hosted.text())
            && !constraintNames.contains(hosted.text())) {
          throw hosted.error(
              Names.unknown("variable or constraint", hosted.text(), variables.names()));
        }
      }
    }
  }

  private Optional<String> owner(String name, YamlFields fields) {
    return fields
        .scalar("agent")
        .map(Scalar::text)
        .or(() -> Optional.ofNullable(hosts.get(name)))
        .or(() -> hostingCosts.owner(name));
  }

  private void readVariable(Entry entry) {
    YamlFields fields = YamlFields.of("variable", entry);
    fields.refuseTypos(VARIABLE_KEYS);
    skipNoise(fields, "noise_level");
    declare(entry.name(), domains.named(fields.required("domain").scalar("`domain`")), fields);
    fields.scalar("cost_function").ifPresent(cost -> costFunctions.put(entry.name(), cost));
  }

  /** pyDCOP adds random noise to break ties. One warning serves for the whole problem. */
  private void skipNoise(YamlFields fields, String key) {
    Scalar noise = fields.scalar(key).orElse(null);
    if (noise != null
        && !warnedOfNoise
        && !noise.isNull()
        && !Numbers.cost(noise.text(), objective, noise.place()).equals(Cost.ZERO)) {
      warnedOfNoise = true;
      noise.place().warn("`" + key + "` is skipped: the problem is solved without random noise");
    }
  }

  /** An external variable is not the solver's to change: it keeps its initial value. */
  private void readExternal(Entry entry) {
    YamlFields fields = YamlFields.of("external variable", entry);
    Domain<?> domain = domains.named(fields.required("domain").scalar("`domain`"));
    Scalar initial = fields.required("initial_value").scalar("`initial_value`");
    int position = domains.positionOf(domain, initial.text());
    if (position < 0) {
      throw initial.error(Place.quote(initial.text()) + " is not a value of " + fields.title());
    }
    externals.add(entry.name());
    declare(entry.name(), List.of(domain.get(position)), fields);
  }

  private void declare(String name, List<?> values, YamlFields fields) {
    variables.declare(name, values, owner(name, fields), fields.place());
  }

  private void readConstraint(Entry entry) {
    YamlFields fields = YamlFields.of("constraint", entry);
    fields.refuse("source", "no code from a file is run; write the expression in `function`");
    fields.refuse("partial", "put the fixed values into the expression");
    skipNoise(fields, "noise");
    skipNoise(fields, "noise_level");
    fields.refuseTypos(CONSTRAINT_KEYS);
    Constraint constraint =
        isComputed(fields)
            ? computed(entry.name(), fields.required("function").scalar("`function`"))
            : listed(fields).named(entry.name());
    problem.add(owner(entry.name(), fields).map(constraint::ownedBy).orElse(constraint));
  }

  private static boolean isComputed(YamlFields fields) {
    if (fields.get("function").isPresent() && fields.get("values").isPresent()) {
      throw fields.error("has both `function` and `values`; keep one");
    }
    Optional<Scalar> type = fields.scalar("type");
    if (type.isEmpty()) {
      return fields.get("values").isEmpty();
    }
    String word = type.get().text();
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "intention", "intentional", "intension", "intensional" -> true;
      case "extensional", "extension" -> false;
      default ->
          throw type.get().error(Names.unknown("type", word, List.of("intention", "extensional")));
    };
  }

  private Constraint listed(YamlFields fields) {
    List<Variable<?>> scope = new ArrayList<>();
    for (Scalar name : fields.required("variables").scalars("`variables`")) {
      int number = variables.numberOf(name.text(), name.place());
      if (externals.contains(name.text())) {
        throw name.error(
            "the external variable "
                + Place.quote(name.text())
                + " is supported in expressions only");
      }
      scope.add(variables.get(number));
    }
    return Constraint.ofRule(scope, new YamlTable(scope, domains, limits).read(fields, objective));
  }

  private Constraint computed(String name, Scalar function) {
    String text = function.text();
    Limit.EXPRESSION_LENGTH.check(text.length(), function.place());
    try {
      return formulas.constraint(
          name,
          PythonParser.parse(
              text, strings, new YamlScope(variables, domains, formulas, limits, function.place())),
          function.place());
    } catch (ExpressionException e) {
      throw function
          .place()
          .within(text, Math.min(e.offset(), text.length()))
          .error("constraint " + Place.quote(name) + ": " + e.getMessage(), e);
    }
  }
}
