package adopting.expression.python;

import adopting.expression.Simplified;
import adopting.expression.python.Operand.None;
import adopting.expression.python.Operand.Scalar;
import adopting.expression.python.Operand.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The methods of strings, which are computed for each value that a variable can take. */
record StringMethods(Unrolling run) {
  static final List<String> NAMES =
      List.of(
          "count",
          "endswith",
          "find",
          "index",
          "isalpha",
          "isdigit",
          "join",
          "lower",
          "lstrip",
          "replace",
          "rstrip",
          "split",
          "startswith",
          "strip",
          "upper");

  Operand call(Operand receiver, CallArguments call) {
    List<Operand> all = new ArrayList<>(List.of(receiver));
    switch (call.callee()) {
      case "isalpha", "isdigit", "lower", "upper" -> call.check(0, 0);
      case "lstrip", "rstrip", "strip" -> call.check(0, 1);
      case "split" -> call.check(0, 2);
      case "replace" -> call.check(2, 2);
      default -> call.check(1, 1);
    }
    boolean several =
        call.callee().equals("join")
            || (call.callee().endsWith("swith") && call.get(0).isSequence());
    all.addAll(several ? new Iteration(run).values(call.get(0), call.quoted()) : call.values());
    return run.byValues(
        all,
        call.quoted(),
        known -> computed(call.callee(), run.text(known.get(0)), known.subList(1, known.size())));
  }

  private Operand computed(String method, String text, List<Operand> arguments) {
    // Searching and replacing take time and room up to the product of the lengths.
    arguments.forEach(
        argument ->
            run.spendCheaply(
                (long) (method.equals("join") ? 1 : run.textOf(argument).orElse("").length())
                    * text.length()));
    return switch (method) {
      case "count" -> Scalar.integer(count(text, run.text(arguments.get(0))));
      case "startswith" -> truth(arguments.stream().map(run::text).anyMatch(text::startsWith));
      case "endswith" -> truth(arguments.stream().map(run::text).anyMatch(text::endsWith));
      case "find", "index" -> position(text, run.text(arguments.get(0)), method.equals("index"));
      case "isalpha" -> truth(!text.isEmpty() && text.codePoints().allMatch(Character::isLetter));
      case "isdigit" -> truth(!text.isEmpty() && text.codePoints().allMatch(Character::isDigit));
      case "join" -> run.string(String.join(text, arguments.stream().map(run::text).toList()));
      case "lower" -> run.string(text.toLowerCase(Locale.ROOT));
      case "upper" -> run.string(text.toUpperCase(Locale.ROOT));
      case "replace" ->
          run.string(text.replace(run.text(arguments.get(0)), run.text(arguments.get(1))));
      case "split" ->
          run.collectionOf(Shape.LIST, split(text, arguments).stream().map(run::string).toList());
      default -> run.string(stripped(method, text, arguments));
    };
  }

  private static Scalar truth(boolean holds) {
    return Scalar.of(holds ? Simplified.TRUE : Simplified.FALSE);
  }

  private static long count(String text, String part) {
    return part.isEmpty()
        ? text.codePoints().count() + 1
        : (text.length() - text.replace(part, "").length()) / part.length();
  }

  private static Scalar position(String text, String part, boolean required) {
    int at = text.indexOf(part);
    if (at < 0 && required) {
      throw new PythonError("`index` does not find '" + part + "' in '" + text + "'");
    }
    return Scalar.integer(at < 0 ? -1 : text.codePointCount(0, at));
  }

  private List<String> split(String text, List<Operand> arguments) {
    long most = arguments.size() == 2 ? Unrolling.whole(arguments.get(1)) : -1;
    int limit = most < 0 || most > text.length() ? -1 : (int) most + 1;
    if (arguments.isEmpty() || arguments.get(0) instanceof None) {
      return Arrays.stream(text.stripLeading().split("\\s+", limit))
          .filter(word -> !word.isEmpty())
          .toList();
    }
    String separator = run.text(arguments.get(0));
    if (separator.isEmpty()) {
      throw new PythonError("`split` is given an empty separator");
    }
    return List.of(Pattern.compile(separator, Pattern.LITERAL).split(text, limit));
  }

  private String stripped(String method, String text, List<Operand> arguments) {
    String dropped = arguments.isEmpty() ? " \t\n\r" : run.text(arguments.get(0));
    int from = 0;
    int to = text.length();
    while (!method.equals("rstrip") && from < to && dropped.indexOf(text.codePointAt(from)) >= 0) {
      from = text.offsetByCodePoints(from, 1);
    }
    while (!method.equals("lstrip")
        && from < to
        && dropped.indexOf(text.codePointBefore(to)) >= 0) {
      to = text.offsetByCodePoints(to, -1);
    }
    return text.substring(from, to);
  }
}
