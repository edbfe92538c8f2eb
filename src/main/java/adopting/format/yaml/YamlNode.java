package adopting.format.yaml;

import adopting.format.text.Place;
import adopting.model.InvalidProblemException;
import java.util.List;

/** A piece of a YAML document, with its line. */
sealed interface YamlNode {
  Place place();

  default InvalidProblemException error(String cause) {
    return place().error(cause);
  }

  /** A scalar; {@code plain} if it has no quotes, and so may be a number or a boolean. */
  record Scalar(String text, boolean plain, Place place) implements YamlNode {}

  record Sequence(List<YamlNode> items, Place place) implements YamlNode {}

  record Mapping(List<Entry> entries, Place place) implements YamlNode {}

  record Entry(Scalar key, YamlNode value) {
    String name() {
      return key.text();
    }
  }

  default boolean isNull() {
    return this instanceof Scalar scalar
        && scalar.plain()
        && (scalar.text().isEmpty()
            || scalar.text().equals("~")
            || scalar.text().equalsIgnoreCase("null"));
  }

  default Scalar scalar(String what) {
    if (this instanceof Scalar scalar && !(scalar.plain() && scalar.text().isEmpty())) {
      return scalar;
    }
    throw error(what + " must be a single value, but is " + description());
  }

  default List<Entry> entries(String what) {
    if (this instanceof Mapping mapping) {
      return mapping.entries();
    }
    throw error(what + " must hold `name: value` entries, but is " + description());
  }

  /** The items of a list; a single value is a list of one. */
  default List<Scalar> scalars(String what) {
    return this instanceof Sequence sequence
        ? sequence.items().stream().map(item -> item.scalar("an item of " + what)).toList()
        : List.of(scalar(what));
  }

  private String description() {
    if (this instanceof Scalar scalar) {
      return isNull() ? "empty; is the file cut short?" : Place.quote(scalar.text());
    }
    return (this instanceof Sequence ? "a list" : "a mapping")
        + "; text that starts with a bracket needs quotes";
  }
}
