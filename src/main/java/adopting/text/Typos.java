package adopting.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds what a mistyped word was meant to be. */
public final class Typos {
  private static final int MAX_EDITS = 3;
  private static final int MAX_WORD_LENGTH = 100;

  private Typos() {}

  /** A message that names the nearest of {@code known} if one is near, or else all of them. */
  public static String unknown(String what, String word, Collection<String> known) {
    String advice =
        nearest(word, known)
            .map(near -> "did you mean `" + near + "`?")
            .orElse("use one of " + String.join(", ", known));
    return "unknown " + what + " `" + word + "`; " + advice;
  }

  /** The known word that is fewest edits away, or else that {@code word} abbreviates. */
  public static Optional<String> nearest(String word, Collection<String> known) {
    if (word.length() > MAX_WORD_LENGTH) {
      return Optional.empty();
    }
    String typed = fold(word);
    int allowed = Math.min(MAX_EDITS, Math.max(1, typed.length() / 3));
    Optional<String> best = Optional.empty();
    int fewest = allowed + 2;
    for (String candidate : known) {
      String meant = fold(candidate);
      boolean near = Math.abs(meant.length() - typed.length()) <= allowed;
      int edits = near ? edits(typed, meant) : Integer.MAX_VALUE;
      if (edits > allowed) {
        boolean abbreviates = typed.length() >= 3 && meant.contains(typed);
        edits = abbreviates ? allowed + 1 : Integer.MAX_VALUE;
      }
      if (edits < fewest) {
        fewest = edits;
        best = Optional.of(candidate);
      }
    }
    return best;
  }

  private static String fold(String word) {
    int start = 0;
    while (start < word.length() && word.charAt(start) == '-') {
      start++;
    }
    return word.substring(start).toLowerCase(Locale.ROOT);
  }

  // Insertions, deletions, replacements and swaps of neighbours.
  private static int edits(String a, String b) {
    int[][] table = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        table[i][j] = i == 0 || j == 0 ? i + j : step(table, a, i, b, j);
      }
    }
    return table[a.length()][b.length()];
  }

  private static int step(int[][] table, String a, int i, String b, int j) {
    int replace = table[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
    int best = Math.min(replace, Math.min(table[i - 1][j], table[i][j - 1]) + 1);
    boolean swapped =
        i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1);
    return swapped ? Math.min(best, table[i - 2][j - 2] + 1) : best;
  }
}
