package adopting.format.xcsp;

import adopting.format.text.Names;
import adopting.format.text.Place;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The sections of an instance, in whatever order they came. What is not understood is refused. */
record Sections(XmlElement root) {
  private static final List<String> LISTS =
      List.of(
          "agents", "domains", "variables", "relations", "predicates", "functions", "constraints");
  private static final List<String> DESCRIPTIONS = List.of("presentation", "guipresentation");

  Sections {
    if (!root.name().equals("instance")) {
      throw root.error("an XCSP file starts with <instance>, not <" + root.name() + ">");
    }
    if (root.attribute("format").orElse("").toUpperCase(Locale.ROOT).startsWith("XCSP3")) {
      throw root.error("XCSP3 is not supported; XCSP 2.1 is");
    }
    checkNoText(root);
    for (XmlElement section : root.children()) {
      if (LISTS.contains(section.name())) {
        checkItems(section);
      } else if (!DESCRIPTIONS.contains(section.name())) {
        throw section.error(
            "<" + section.name() + "> is not supported" + Names.suggestion(section.name(), LISTS));
      }
    }
  }

  private static void checkItems(XmlElement section) {
    checkNoText(section);
    for (XmlElement item : section.children()) {
      if (!section.name().equals(item.name() + "s")) {
        throw item.error("<" + item.name() + "> is not supported inside <" + section.name() + ">");
      }
      for (XmlElement inner : item.children()) {
        if (inner.name().equals(item.name())) {
          throw inner.error("<" + item.name() + "> stands inside another; close that one first");
        }
      }
    }
  }

  /** A tag that has lost its bracket is text, and would otherwise go unnoticed. */
  private static void checkNoText(XmlElement element) {
    if (!element.text().isBlank()) {
      throw element.error(
          "<" + element.name() + "> holds stray text: " + Place.quote(element.text().strip()));
    }
  }

  /** All elements of one kind, such as {@code variable}, in the file's order. */
  List<XmlElement> all(String kind) {
    return root.children().stream()
        .filter(section -> section.name().equals(kind + "s"))
        .flatMap(section -> section.children().stream())
        .toList();
  }

  /** The elements of some kinds by their names, which must differ. */
  Map<String, XmlElement> byName(String... kinds) {
    Map<String, XmlElement> named = new LinkedHashMap<>();
    for (String kind : kinds) {
      for (XmlElement item : all(kind)) {
        XmlElement earlier = named.put(item.required("name"), item);
        if (earlier != null) {
          throw item.error(
              "%s %s is declared twice, also on line %s"
                  .formatted(kind, Place.quote(item.required("name")), earlier.place().line()));
        }
      }
    }
    return named;
  }
}
