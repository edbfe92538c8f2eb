package adopting.format.yaml;

import adopting.format.text.LimitCounter;
import adopting.format.text.Place;
import adopting.format.text.Text;
import adopting.format.yaml.YamlNode.Entry;
import adopting.format.yaml.YamlNode.Scalar;
import adopting.model.Objective;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The top-level sections of one or more files, taken together. */
record YamlDocument(YamlFields top) {
  private static final List<String> KEYS =
      List.of(
          "objective",
          "domains",
          "variables",
          "external_variables",
          "constraints",
          "distribution",
          "distribution_hints",
          "limit");

  static YamlDocument read(List<Text> texts, LimitCounter limits) throws IOException {
    List<Entry> entries = new ArrayList<>();
    for (Text text : texts) {
      entries.addAll(YamlTree.read(text, limits).entries("a pyDCOP file"));
    }
    Place end =
        entries.isEmpty() ? texts.get(0).at(1) : entries.get(entries.size() - 1).key().place();
    YamlFields top = new YamlFields("the problem", entries, end);
    top.refuseTypos(KEYS);
    top.refuse("events", "a scenario is no problem to solve");
    return new YamlDocument(top);
  }

  /** The entries of a section, from all files. No name may stand twice. */
  List<Entry> section(String key) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (YamlNode part : top.all(key)) {
      for (Entry entry : part.entries("`" + key + "`")) {
        Entry earlier = entries.put(entry.name(), entry);
        if (earlier != null) {
          String cause = Place.quote(entry.name()) + " is among the " + key + " twice, also in ";
          throw entry.key().error(cause + earlier.key().place().file());
        }
      }
    }
    return List.copyOf(entries.values());
  }

  void require(String key, String example) {
    if (top.all(key).isEmpty()) {
      throw top.error(
          "has no `%s`; add `%s`, unless the file is cut short or is only one part of a problem"
              .formatted(key, example));
    }
  }

  Objective objective() {
    require("objective", "objective: min");
    List<YamlNode> stated = top.all("objective");
    Objective first = objective(stated.get(0).scalar("`objective`"));
    for (YamlNode other : stated) {
      if (objective(other.scalar("`objective`")) != first) {
        throw other.error(
            "this `objective` contradicts the one in " + stated.get(0).place().file());
      }
    }
    return first;
  }

  private static Objective objective(Scalar word) {
    return switch (word.text().toLowerCase(Locale.ROOT)) {
      case "min", "minimize", "minimise" -> Objective.MINIMIZE;
      case "max", "maximize", "maximise" -> Objective.MAXIMIZE;
      default ->
          throw word.error("`objective` must be `min` or `max`, not " + Place.quote(word.text()));
    };
  }

  /** For each agent, the variables and constraints that a distribution or its hints give it. */
  List<Entry> hosting() {
    List<Entry> hosting = new ArrayList<>();
    for (YamlNode hints : top.all("distribution_hints")) {
      if (!hints.isNull()) {
        YamlFields fields =
            new YamlFields(
                "`distribution_hints`", hints.entries("`distribution_hints`"), hints.place());
        fields.refuseTypos(List.of("must_host", "host_with"));
        fields.get("must_host").ifPresent(hosts -> hosting.addAll(hosts.entries("`must_host`")));
      }
    }
    hosting.addAll(section("distribution"));
    return hosting;
  }
}
