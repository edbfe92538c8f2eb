package adopting.format.xcsp;

import adopting.expression.ExpressionException;
import adopting.expression.StringCodes;
import adopting.format.text.DeclaredVariables;
import adopting.format.text.Domains;
import adopting.format.text.FormulaCompiler;
import adopting.format.text.Limit;
import adopting.format.text.LimitCounter;
import adopting.format.text.Names;
import adopting.format.text.Numbers;
import adopting.format.text.Place;
import adopting.format.text.Text;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Objective;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.model.internal.Domain;
import adopting.model.internal.TableRule;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringTokenizer;

/** Reads XCSP 2.1. Counts in attributes are often wrong, and are not used. */
public final class XcspReader {
  private static final String GLOBAL = "global:";

  private final Sections sections;
  private final Objective objective;
  private final LimitCounter limits = new LimitCounter();
  private final Problem.Builder problem = Problem.builder();
  private final DeclaredVariables variables = new DeclaredVariables(problem);
  private final List<String> domainNames = new ArrayList<>();

  private final Set<String> constraintNames = new HashSet<>();
  // By the names of a relation and of the domains that it is used on.
  private final Map<List<String>, TableRule> tables = new HashMap<>();

  private final RelationReader.Unlisted unlisted;
  private boolean warned;

  private XcspReader(XmlElement root) {
    this.sections = new Sections(root);
    this.unlisted =
        needsJacopParser() ? RelationReader.Unlisted.FORBIDDEN : RelationReader.Unlisted.FREE;
    this.objective =
        root.child("presentation").map(XcspReader::objective).orElse(Objective.MINIMIZE);
  }

  public static Problem read(Text text) throws IOException {
    return new XcspReader(XmlTree.read(text)).problem();
  }

  private static Objective objective(XmlElement presentation) {
    String maximize =
        presentation
            .attribute("maximize")
            .or(() -> presentation.attribute("maximise"))
            .orElse("false");
    boolean ignored =
        maximize.equals("1")
            || (maximize.equalsIgnoreCase("true") && presentation.attribute("maximize").isEmpty());
    if (ignored) {
      presentation
          .place()
          .warn(
              "the problem is maximised, although FRODO would minimise it: it knows only `maximize=\"true\"`");
    }
    return switch (maximize.toLowerCase(Locale.ROOT)) {
      case "true", "1" -> Objective.MAXIMIZE;
      case "false", "0" -> Objective.MINIMIZE;
      default ->
          throw presentation.error(
              "maximize must be `true` or `false`, not " + Place.quote(maximize));
    };
  }

  private Problem problem() {
    problem.objective(objective);
    presented("name").ifPresent(problem::name);
    sections.root().requiredChild("variables");
    readVariables();
    Map<String, XmlElement> definitions = sections.byName("relation", "predicate", "function");
    FormulaCompiler formulas =
        new FormulaCompiler(variables, new StringCodes(List.of(), Map.of()), objective, limits);
    IntensionReader intension = new IntensionReader(variables, formulas);
    for (XmlElement element : sections.all("constraint")) {
      try {
        Constraint constraint = constraint(element, definitions, intension);
        problem.add(owner(element).map(constraint::ownedBy).orElse(constraint));
      } catch (ExpressionException e) {
        throw element.place().error(String.valueOf(e.getMessage()), e);
      }
    }
    List<XmlElement> lists =
        sections.root().children().stream().filter(s -> s.name().equals("constraints")).toList();
    for (int i = 0; i < lists.size(); i++) {
      XmlElement list = lists.get(i);
      if (i == 0) {
        readTotals(list);
      } else if (list.attribute("maximalCost")
          .or(() -> list.attribute("initialCost"))
          .isPresent()) {
        throw list.error("only the first <constraints> may have a maximalCost or an initialCost");
      }
    }
    return problem.roundingError(formulas.roundingError()).build();
  }

  private Optional<String> presented(String attribute) {
    return sections.root().child("presentation").flatMap(element -> element.attribute(attribute));
  }

  private static Optional<String> owner(XmlElement element) {
    return element
        .attribute("agent")
        .filter(agent -> !agent.isEmpty() && !agent.equalsIgnoreCase("PUBLIC"));
  }

  private void readVariables() {
    Map<String, Domain<?>> domains = new LinkedHashMap<>();
    sections.byName("domain").forEach((name, element) -> domains.put(name, domain(element)));
    for (XmlElement element : sections.all("variable")) {
      Place place = element.place();
      if (element.attribute("type").orElse("").equalsIgnoreCase("random")) {
        throw place.error("random variables (`type=\"random\"`) are not supported");
      }
      String name = element.required("name");
      String domainName = element.required("domain");
      Domain<?> domain = domains.get(domainName);
      if (domain == null) {
        throw place.error(Names.unknown("domain", domainName, domains.keySet()));
      }
      variables.declare(name, domain, owner(element), place);
      domainNames.add(domainName);
    }
  }

  private Domain<?> domain(XmlElement element) {
    Place place = element.place();
    if (!element.children().isEmpty()) {
      XmlElement child = element.children().get(0);
      throw child.error("<" + child.name() + "> in a domain is not supported; write `1 2 5..9`");
    }
    StringTokenizer words = new StringTokenizer(element.text());
    int count = words.countTokens();
    Limit.DOMAIN_SIZE.check(count, place);
    Set<Number> values = new LinkedHashSet<>();
    while (words.hasMoreTokens()) {
      String word = words.nextToken();
      Optional<Domain<Integer>> range = Domains.range(word, place);
      if (range.isPresent() && count == 1) {
        return range.get();
      }
      List<? extends Number> more = range.isPresent() ? range.get() : List.of(number(word, place));
      Limit.DOMAIN_SIZE.check((long) values.size() + more.size(), place);
      limits.add(Limit.LISTED_VALUES, more.size(), place);
      values.addAll(more);
    }
    return Domain.of(values);
  }

  private static Number number(String word, Place place) {
    BigDecimal number = Numbers.decimal(word);
    if (number == null) {
      throw place.error(
          "a domain holds numbers and ranges such as `0..9`, not " + Place.quote(word));
    }
    return Numbers.value(number);
  }

  private Constraint constraint(
      XmlElement element, Map<String, XmlElement> definitions, IntensionReader intension) {
    String stated = element.attribute("name").orElse("");
    String name =
        Names.unique(stated.isEmpty() ? "c" + constraintNames.size() : stated, constraintNames);
    String reference = element.required("reference");
    List<Variable<?>> scope = new ArrayList<>();
    List<String> key = new ArrayList<>(List.of(reference));
    for (String word : element.scope()) {
      int number = variables.numberOf(word, element.place());
      scope.add(variables.get(number));
      key.add(domainNames.get(number));
    }
    if (reference.regionMatches(true, 0, GLOBAL, 0, GLOBAL.length())) {
      return intension.global(name, element, reference.substring(GLOBAL.length()));
    }
    XmlElement defined = definitions.get(reference);
    if (defined == null) {
      throw element.error(
          Names.unknown("relation, predicate or function", reference, definitions.keySet()));
    }
    if (!defined.name().equals("relation")) {
      return intension.apply(name, element, defined);
    }
    return Constraint.ofRule(scope, tables.computeIfAbsent(key, k -> table(defined, scope)))
        .named(name);
  }

  private TableRule table(XmlElement relation, List<Variable<?>> scope) {
    RelationReader reader = new RelationReader(relation, scope, objective, limits, unlisted);
    TableRule table = reader.table();
    Optional<String> doubt = warned ? Optional.empty() : reader.doubt();
    doubt.ifPresent(relation.place()::warn);
    warned |= doubt.isPresent();
    return table;
  }

  /** Of FRODO's two parsers, only the JaCoP one reads more than soft relations. */
  private boolean needsJacopParser() {
    Set<String> soft = new HashSet<>();
    for (XmlElement relation : sections.all("relation")) {
      if (relation.attribute("semantics").orElse("soft").equalsIgnoreCase("soft")) {
        relation.attribute("name").ifPresent(soft::add);
      }
    }
    return sections.all("constraint").stream()
        .anyMatch(constraint -> !soft.contains(constraint.attribute("reference").orElse("")));
  }

  private void readTotals(XmlElement constraints) {
    Place place = constraints.place();
    Cost limit =
        Numbers.cost(
            constraints.attribute("maximalCost").orElse("infinity"), Objective.MINIMIZE, place);
    if (!limit.isForbidden()) {
      if (objective == Objective.MAXIMIZE) {
        throw place.error("a finite maximalCost is not supported when maximising");
      }
      problem.limit(limit.value());
    }
    // XDisCSP files carry this attribute too, but their optima are stated without it.
    if (!presented("format").orElse("").toLowerCase(Locale.ROOT).startsWith("xdiscsp")) {
      Cost initial =
          Numbers.cost(constraints.attribute("initialCost").orElse("0"), objective, place);
      if (!initial.equals(Cost.ZERO)) {
        String name = Names.unique("initialCost", constraintNames);
        problem.add(place.locating(() -> Constraint.constant(initial)).named(name));
      }
    }
  }
}
