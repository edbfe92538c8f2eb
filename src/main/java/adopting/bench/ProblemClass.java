package adopting.bench;

import java.io.File;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Files that are drawn from one distribution: they have equally many variables, and their paths
 * differ only in the extension and a last number.
 */
record ProblemClass(String name, int variables) {
  static final Comparator<ProblemClass> BY_FAMILY_AND_SIZE =
      Comparator.comparing(ProblemClass::family).thenComparingInt(ProblemClass::variables);

  private static final Pattern INSTANCE =
      Pattern.compile("(?i)([-_ /\\\\](r|s|seed)?\\d+|(?<=[a-z])\\d+)?(\\.[a-z]\\w*)*$");

  static ProblemClass of(Run run) {
    String file = run.trial().file();
    String name = INSTANCE.matcher(file).replaceFirst("");
    return new ProblemClass(name.isEmpty() ? file : name, run.variables());
  }

  /** The name with its size masked: what the classes along one line of a plot have in common. */
  String family() {
    return name.replaceFirst("(?<![\\d.])0*" + variables + "(?![\\d.])", "N");
  }

  /** The folder that holds all of these classes, which their labels leave out. */
  static String sharedFolder(List<ProblemClass> classes) {
    String first = classes.get(0).name();
    int end = first.lastIndexOf(File.separatorChar);
    for (ProblemClass other : classes) {
      while (!other.name().regionMatches(0, first, 0, end + 1)) {
        end = first.lastIndexOf(File.separatorChar, end - 1);
      }
    }
    return first.substring(0, end + 1);
  }
}
