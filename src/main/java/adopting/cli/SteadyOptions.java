package adopting.cli;

import static adopting.cli.Arguments.option;

import adopting.Steadiness;
import adopting.format.text.Names;
import adopting.model.Assignment;
import adopting.model.InvalidProblemException;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.text.Excerpt;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.Option;

/** The options of {@code solve} that hold its answer to an earlier result. */
final class SteadyOptions {
  private static final String FROM = "from";
  private static final String PRICE = "change-price";
  private static final String PIN = "pin";

  private final Arguments arguments;

  /** Refuses what is wrong whatever the problem. */
  SteadyOptions(Arguments arguments) {
    this.arguments = arguments;
    for (String option : List.of(PRICE, PIN)) {
      if (arguments.has(option) && !arguments.has(FROM)) {
        throw new IllegalArgumentException("--" + option + " needs --from RESULT.json");
      }
    }
    if (arguments.value(FROM).equals(Optional.of(Input.STANDARD_INPUT))
        && (arguments.operands().size() > 1
            || arguments.operands().contains(Input.STANDARD_INPUT))) {
      throw new IllegalArgumentException("--from - needs exactly one problem, in a file");
    }
    arguments.values(PRICE).forEach(SteadyOptions::price);
  }

  static List<Option> options() {
    return List.of(
        option(
            FROM, "RESULT.json", "start from this result, and keep its values among equal optima"),
        option(
            PRICE, "[NAME=]COST", "with --from: what each change costs, or that of one variable"),
        option(PIN, "NAME", "with --from: this variable keeps its value; may be repeated"));
  }

  /**
   * What the options ask for {@code problem}, which was read from {@code file}.
   *
   * @throws InvalidProblemException if the result cannot be read, or a name is not the problem's
   */
  Optional<Steadiness> of(Problem problem, String file, InputStream standardInput) {
    if (!arguments.has(FROM)) {
      return Optional.empty();
    }
    GivenValues given = new GivenValues(problem);
    Assignment previous =
        given.readEarlier(arguments.value(FROM).orElseThrow(), file, standardInput);
    Steadiness steadiness = Steadiness.fewestChanges().from(previous);
    for (String text : arguments.values(PRICE)) {
      int sign = text.lastIndexOf('=');
      steadiness =
          sign < 0
              ? steadiness.price(price(text))
              : steadiness.price(variable(problem, PRICE, text.substring(0, sign)), price(text));
    }
    for (String name : arguments.values(PIN)) {
      Variable<?> variable = variable(problem, PIN, name);
      if (!previous.variables().contains(variable)) {
        throw new InvalidProblemException(
            "--pin: the earlier result gives " + Excerpt.of(name) + " no value that it can take");
      }
      steadiness = steadiness.pin(variable);
    }
    return Optional.of(steadiness);
  }

  private static Variable<?> variable(Problem problem, String option, String name) {
    return problem
        .variable(name)
        .orElseThrow(
            () ->
                new InvalidProblemException(
                    "--" + option + ": " + Names.unknown("variable", name, problem.variables())));
  }

  private static double price(String text) {
    String number = text.substring(text.lastIndexOf('=') + 1);
    if (!number.matches("\\d{1,15}(\\.\\d{1,9})?")) {
      throw new IllegalArgumentException(
          "--"
              + PRICE
              + " needs a cost of 0 or more, such as 2.5 or x=10, not "
              + Excerpt.of(text));
    }
    return Double.parseDouble(number);
  }
}
