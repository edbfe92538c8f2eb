package adopting.format.yaml;

import adopting.format.text.Place;
import adopting.format.yaml.YamlNode.Entry;
import adopting.model.InvalidProblemException;
import adopting.text.Typos;
import java.util.List;
import java.util.Optional;

/** The keyed fields of one thing, such as a variable. Their keys may be in any case. */
record YamlFields(String title, List<Entry> entries, Place place) {
  static YamlFields of(String kind, Entry entry) {
    String title = kind + " " + Place.quote(entry.name());
    return new YamlFields(title, entry.value().entries(title), entry.key().place());
  }

  InvalidProblemException error(String cause) {
    return place.error(title + " " + cause);
  }

  List<YamlNode> all(String key) {
    return entries.stream()
        .filter(entry -> entry.name().equalsIgnoreCase(key))
        .map(Entry::value)
        .toList();
  }

  Optional<YamlNode> get(String key) {
    List<YamlNode> found = all(key);
    if (found.size() > 1) {
      throw found.get(1).error("`" + key + "` is given twice for " + title);
    }
    return found.stream().findFirst();
  }

  Optional<YamlNode.Scalar> scalar(String key) {
    return get(key).map(node -> node.scalar("`" + key + "`"));
  }

  YamlNode required(String key) {
    return get(key).orElseThrow(() -> error("needs `" + key + "`"));
  }

  /** Refuses a feature by its key. */
  void refuse(String key, String why) {
    for (Entry entry : entries) {
      if (entry.name().equalsIgnoreCase(key)) {
        throw entry.key().error("`" + key + "` is not supported: " + why);
      }
    }
  }

  /** Users may add keys of their own, but one that is close to a known key is refused as a typo. */
  void refuseTypos(List<String> keys) {
    for (Entry entry : entries) {
      String key = entry.name();
      if (keys.stream().noneMatch(key::equalsIgnoreCase)) {
        Optional<String> meant =
            Typos.nearest(key, keys).filter(near -> Math.abs(near.length() - key.length()) <= 2);
        if (meant.isPresent()) {
          String cause = "unknown key %s in %s; did you mean `%s`?";
          throw entry.key().error(cause.formatted(Place.quote(key), title, meant.get()));
        }
      }
    }
  }
}
