package adopting.format.text;

import java.util.Arrays;
import java.util.Locale;

/** Messages about names that a file uses but does not declare. */
public final class Names {
  private static final int LONGEST_COMPARED = 64;
  private static final int MOST_COMPARED = 100_000;

  private Names() {}

  /** Says that a name is unknown, and offers the nearest of {@code known} if one is near. */
  public static String unknown(String kind, String name, Iterable<?> known) {
    return "unknown " + kind + " " + Place.quote(name) + suggestion(name, known);
  }

  /** The words {@code ; did you mean `x`?}, or nothing. */
  public static String suggestion(String name, Iterable<?> known) {
    String best = "";
    int bestScore = 2 * (name.length() <= 3 ? 1 : 2) + 2;
    int compared = 0;
    for (Object candidate : known) {
      int score = score(name, candidate.toString());
      if (score < bestScore) {
        best = "; did you mean " + Place.quote(candidate) + "?";
        bestScore = score;
      }
      if (++compared == MOST_COMPARED) {
        break;
      }
    }
    return best;
  }

  /** Twice the edit distance; a slip of case or punctuation alone counts for less than any edit. */
  private static int score(String a, String b) {
    if (a.length() > LONGEST_COMPARED || Math.abs(a.length() - b.length()) > 2) {
      return Integer.MAX_VALUE;
    }
    return bare(a).equals(bare(b)) ? 1 : 2 * distance(a, b);
  }

  private static String bare(String name) {
    return name.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "").replace(".", "");
  }

  private static int distance(String a, String b) {
    int[] row = new int[b.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int swap = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(swap, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
