package adopting.format.xcsp;

import adopting.format.text.Place;
import adopting.model.InvalidProblemException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.StringTokenizer;

/**
 * An XML element. Its name is in lower case.
 *
 * @param attributes each name followed by its value
 * @param text all its own text, with {@code <name/>} in the place of a child of parameters
 */
record XmlElement(
    String name, List<String> attributes, String text, List<XmlElement> children, Place place) {
  Optional<String> attribute(String wanted) {
    for (int i = 0; i < attributes.size(); i += 2) {
      if (attributes.get(i).equalsIgnoreCase(wanted)) {
        return Optional.of(attributes.get(i + 1).strip());
      }
    }
    return Optional.empty();
  }

  String required(String wanted) {
    return attribute(wanted)
        .orElseThrow(() -> place.error("<" + name + "> needs the attribute `" + wanted + "`"));
  }

  Optional<XmlElement> child(String wanted) {
    return children.stream().filter(child -> child.name.equals(wanted)).findFirst();
  }

  XmlElement requiredChild(String wanted) {
    return child(wanted).orElseThrow(() -> place.error("<" + name + "> needs a <" + wanted + ">"));
  }

  /** The names in a constraint's scope. */
  List<String> scope() {
    return words(required("scope"));
  }

  InvalidProblemException error(String cause) {
    return place.error(cause);
  }

  /** Where an offset of the text lies. */
  Place placeOf(int offset) {
    return place.within(text, offset);
  }

  /** The words of a text. */
  static List<String> words(String text) {
    return Collections.list(new StringTokenizer(text)).stream().map(Object::toString).toList();
  }
}
