package adopting.format.text;

import adopting.text.Typos;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Messages for unknown names, and unique names for new things. */
public final class Names {
  private static final int MAX_COMPARED = 100_000;

  private Names() {}

  /** Says that a name is unknown, and offers the nearest of {@code known} if one is near. */
  public static String unknown(String kind, String name, Collection<?> known) {
    return "unknown " + kind + " " + Place.quote(name) + suggestion(name, known);
  }

  /** The words {@code ; did you mean `x`?}, or nothing. */
  public static String suggestion(String name, Collection<?> known) {
    List<String> names = known.stream().limit(MAX_COMPARED).map(Object::toString).toList();
    // Among numbered names many are one edit away; a lost separator is the likeliest typo.
    return names.stream()
        .filter(candidate -> bare(candidate).equalsIgnoreCase(bare(name)))
        .findFirst()
        .or(() -> Typos.nearest(name, names))
        .map(near -> "; did you mean " + Place.quote(near) + "?")
        .orElse("");
  }

  private static String bare(String name) {
    return name.replace("_", "").replace("-", "").replace(".", "");
  }

  /** The wanted name, or if that is taken a numbered one. The result is added to {@code taken}. */
  public static String unique(String wanted, Set<String> taken) {
    String name = wanted;
    for (int number = taken.size(); !taken.add(name); number++) {
      name = wanted + "_" + number;
    }
    return name;
  }
}
