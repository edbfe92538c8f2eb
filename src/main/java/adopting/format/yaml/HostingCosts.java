package adopting.format.yaml;

import adopting.format.text.Names;
import adopting.format.text.Numbers;
import adopting.format.text.Place;
import adopting.format.yaml.YamlNode.Entry;
import adopting.format.yaml.YamlNode.Mapping;
import adopting.format.yaml.YamlNode.Scalar;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * The owners that {@code hosting_costs} give: pyDCOP puts a computation on the agent that hosts it
 * for nothing. The section changes no cost, so a part of it that has another shape is skipped.
 */
final class HostingCosts {
  private static final String DEFAULT = "default";

  /** For each computation, the agents that list it with a cost of zero. */
  private final Map<String, List<Scalar>> free = new LinkedHashMap<>();

  /** For each agent whose default is zero, the computations for which it lists another cost. */
  private final Map<String, Set<String>> freeByDefault = new LinkedHashMap<>();

  private final Map<String, Place> places = new HashMap<>();
  private final Set<String> agents = new LinkedHashSet<>();
  private boolean warned;

  HostingCosts(YamlFields top) {
    List<Entry> sections =
        top.all("hosting_costs").stream().flatMap(node -> entries(node).stream()).toList();
    if (sections.isEmpty()) {
      return;
    }
    top.all("agents").forEach(this::addAgents);
    boolean allFree =
        sections.stream()
            .filter(entry -> entry.name().equals(DEFAULT))
            .allMatch(entry -> isZero(entry.value()));
    if (allFree) {
      agents.forEach(agent -> freeByDefault.put(agent, Set.of()));
    }
    sections.stream()
        .filter(entry -> !entry.name().equals(DEFAULT))
        .forEach(agent -> read(agent, allFree));
  }

  private void addAgents(YamlNode listed) {
    entries(listed).forEach(agent -> agents.add(agent.name()));
    if (listed instanceof YamlNode.Sequence list) {
      list.items().stream()
          .filter(Scalar.class::isInstance)
          .forEach(agent -> agents.add(((Scalar) agent).text()));
    }
  }

  private void read(Entry agent, boolean allFree) {
    agents.add(agent.name());
    boolean isFree = allFree;
    Set<String> charged = new HashSet<>();
    for (Entry field : entries(agent.value())) {
      isFree = field.name().equals(DEFAULT) ? isZero(field.value()) : isFree;
      for (Entry cost :
          field.name().equals("computations") ? entries(field.value()) : List.<Entry>of()) {
        if (isZero(cost.value())) {
          free.computeIfAbsent(cost.name(), name -> new ArrayList<>()).add(agent.key());
          places.put(cost.name(), cost.key().place());
        } else {
          charged.add(cost.name());
        }
      }
    }
    if (isFree) {
      freeByDefault.put(agent.name(), charged);
    } else {
      freeByDefault.remove(agent.name());
    }
  }

  private static List<Entry> entries(YamlNode node) {
    return node instanceof Mapping mapping ? mapping.entries() : List.of();
  }

  private static boolean isZero(YamlNode node) {
    BigDecimal cost = node instanceof Scalar scalar ? Numbers.decimal(scalar.text()) : null;
    return cost != null && cost.signum() == 0;
  }

  /** The first agent that lists a zero for it, or else the only one of several whose default is. */
  Optional<String> owner(String computation) {
    List<Scalar> listed = free.getOrDefault(computation, List.of());
    if (listed.size() > 1 && !warned) {
      warned = true;
      listed
          .get(1)
          .place()
          .warn(
              "%s also hosts %s for nothing; the first such agent, %s, owns it"
                  .formatted(
                      Place.quote(listed.get(1).text()),
                      Place.quote(computation),
                      Place.quote(listed.get(0).text())));
    }
    if (!listed.isEmpty()) {
      return Optional.of(listed.get(0).text());
    }
    List<String> byDefault =
        freeByDefault.entrySet().stream()
            .filter(agent -> !agent.getValue().contains(computation))
            .limit(2)
            .map(Map.Entry::getKey)
            .toList();
    return byDefault.size() == 1 && agents.size() > 1
        ? Optional.of(byDefault.get(0))
        : Optional.empty();
  }

  /** Warns of the first zero that is for no variable or constraint, since it may be a typo. */
  void checkNames(Set<String> variables, Set<String> constraints) {
    for (String name : free.keySet()) {
      if (!variables.contains(name) && !constraints.contains(name)) {
        Objects.requireNonNull(places.get(name))
            .warn(
                "`hosting_costs` gives no owner to the "
                    + Names.unknown("variable or constraint", name, variables));
        return;
      }
    }
  }
}
