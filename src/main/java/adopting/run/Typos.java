package adopting.run;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Messages for a word that is none of the known ones. */
public final class Typos {
  private Typos() {}

  /** Names the nearest of {@code known} if one is near, and otherwise all of them. */
  public static String unknown(String what, String word, List<String> known) {
    String mend =
        nearest(word, known)
            .map(near -> "did you mean `" + near + "`?")
            .orElse("use one of " + String.join(", ", known));
    return "unknown " + what + " `" + word + "`; " + mend;
  }

  private static Optional<String> nearest(String word, List<String> known) {
    String lower = word.toLowerCase(Locale.ROOT);
    return known.stream().filter(k -> k.toLowerCase(Locale.ROOT).equals(lower)).findFirst();
  }
}
