package adopting.format;

import adopting.format.text.Place;
import adopting.format.text.Text;
import adopting.model.Constraint;
import adopting.model.InvalidProblemException;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.model.internal.Domain;
import java.io.IOException;
import java.io.LineNumberReader;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A file that is not UTF-8 and names no encoding is read as Windows-1252. This checks that guess.
 * Comments do not matter. Names that read as Western European words pass with a warning; others are
 * refused.
 */
final class CodePageCheck {
  private static final String ADVICE =
      "save the file as UTF-8, or name its encoding in its XML declaration or in a first line such as `# coding: windows-1251`";

  private CodePageCheck() {}

  /**
   * Returns the problem, without its own name if that cannot be told: the name changes no answer.
   */
  static Problem check(Text text, Problem problem) throws IOException {
    Set<String> names = namesBeyondAscii(problem);
    for (String name : names) {
      if (!looksWestern(name)) {
        String cause = "the file is not UTF-8, and the code page of %s cannot be told; %s";
        throw find(text, name).error(cause.formatted(Place.quote(name), ADVICE));
      }
    }
    String title = problem.name();
    boolean garbled = !isAscii(title) && !looksWestern(title);
    if (!garbled && !isAscii(title)) {
      names.add(title);
    }
    if (!names.isEmpty()) {
      String name = names.iterator().next();
      String warning =
          "not UTF-8, so read as Windows-1252; if " + Place.quote(name) + " is misspelt, " + ADVICE;
      find(text, name).warn(warning);
    }
    if (garbled) {
      find(text, title)
          .warn(
              "the file is not UTF-8, and the code page of the problem's name cannot be told, so it is left out; "
                  + ADVICE);
    }
    return garbled ? problem.toBuilder().name("problem").build() : problem;
  }

  /** Adds the guess to an error that it may have caused. */
  static InvalidProblemException explain(InvalidProblemException e) {
    return new InvalidProblemException(
        "%s (the file is not UTF-8; if it is not Windows-1252 either, %s)"
            .formatted(e.getMessage(), ADVICE),
        e);
  }

  private static Set<String> namesBeyondAscii(Problem problem) {
    Set<String> names = new LinkedHashSet<>();
    Set<List<?>> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Variable<?> variable : problem.variables()) {
      names.add(variable.name());
      variable.owner().ifPresent(names::add);
      if (!Domain.of(variable.values()).isRange() && seen.add(variable.values())) {
        variable.values().forEach(value -> names.add(value.toString()));
      }
    }
    for (Constraint constraint : problem.constraints()) {
      names.add(constraint.name());
      constraint.owner().ifPresent(names::add);
    }
    names.removeIf(CodePageCheck::isAscii);
    return names;
  }

  private static boolean isAscii(String name) {
    return name.chars().allMatch(c -> c < 0x80);
  }

  /**
   * Whether a name has ASCII letters and at most two accented ones in a row. Other scripts, misread
   * as Windows-1252, give longer runs of non-ASCII characters.
   */
  private static boolean looksWestern(String name) {
    int run = 0;
    boolean anyPlainLetter = false;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      run = c < 0x80 ? 0 : run + 1;
      anyPlainLetter |= c < 0x80 && Character.isLetter(c);
      boolean accented = (c >= 'À' && c <= 'ÿ' && Character.isLetter(c)) || c == 'œ';
      if (run > 2 || (run > 0 && !accented)) {
        return false;
      }
    }
    return anyPlainLetter;
  }

  private static Place find(Text text, String name) throws IOException {
    LineNumberReader lines = new LineNumberReader(text.open());
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (line.contains(name)) {
        return text.at(lines.getLineNumber());
      }
    }
    return text.at(0);
  }
}
