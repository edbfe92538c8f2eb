package adopting.format.text;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Distinct replacements for the names that a format does not allow. */
public final class LegalNames {
  private final Map<String, String> changed = new HashMap<>();

  /** Respells, in letters, digits and underscores, each of {@code names} that is not legal. */
  public LegalNames(Collection<String> names, Predicate<String> legal, Export export) {
    Set<String> taken = new HashSet<>(names);
    for (String name : names) {
      if (!legal.test(name) && !changed.containsKey(name)) {
        String plain = plain(name);
        changed.put(name, Names.unique(legal.test(plain) ? plain : "_" + plain, taken));
        if (changed.size() == 1) {
          export.note(
              "names that the format cannot hold are respelt: %s becomes %s"
                  .formatted(Place.quote(name), Place.quote(of(name))));
        }
      }
    }
  }

  /** The name with an underscore for all but its letters and digits. */
  public static String plain(String name) {
    StringBuilder plain = new StringBuilder();
    name.codePoints().forEach(c -> plain.appendCodePoint(Character.isLetterOrDigit(c) ? c : '_'));
    return plain.toString();
  }

  public String of(String name) {
    return changed.getOrDefault(name, name);
  }
}
