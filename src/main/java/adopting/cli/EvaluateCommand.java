package adopting.cli;

import static adopting.cli.Arguments.option;

import adopting.io.JsonObject;
import adopting.model.Assignment;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Objective;
import adopting.model.Problem;
import adopting.run.ExitCode;
import adopting.text.Printable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.cli.Option;

/** {@code adopting evaluate}: costs an assignment, constraint by constraint. */
final class EvaluateCommand implements Command {
  private static final int MAX_COLUMN_WIDTH = 40;

  @Override
  public Usage usage() {
    return new Usage(
        "evaluate",
        "FILE [RESULT.json] [NAME=VALUE...] [options]",
        "Cost an assignment, and list what each constraint adds.",
        List.of(
            "adopting evaluate meetings.yaml result.json",
            "adopting evaluate meetings.yaml result.json ann_design=12",
            "adopting evaluate pair.wcsp x0=1 x1=0 --json"));
  }

  @Override
  public List<Option> options() {
    return List.of(
        option(
            "assignment", "FILE", "a result of solve --json, or a JSON object of names and values"),
        option("json", "", "print one line of JSON"),
        Input.formatOption(),
        Input.mergeOption());
  }

  @Override
  public ExitCode run(Arguments arguments, Terminal terminal) {
    List<String> files = new ArrayList<>();
    List<String> pairs = new ArrayList<>();
    for (String word : arguments.operands()) {
      boolean isPair = !files.isEmpty() && word.contains("=") && !Files.exists(Path.of(word));
      (isPair ? pairs : files).add(word);
    }
    Optional<String> result = arguments.value("assignment");
    if (result.isEmpty() && files.size() == 2 && !arguments.has("merge")) {
      result = Optional.of(files.remove(1));
    }
    Input input = Input.single(files, arguments, usage().name());
    if (result.isEmpty() && pairs.isEmpty()) {
      throw new IllegalArgumentException(
          "evaluate needs an assignment: a result file, or NAME=VALUE for each variable");
    }
    Problem problem = input.read(terminal.in());
    GivenValues given = new GivenValues(problem);
    result.ifPresent(file -> given.addFile(file, input.name(), terminal.in()));
    pairs.forEach(given::addPair);
    Assignment assignment = given.assignment();
    String report =
        arguments.has("json") ? json(input.name(), problem, assignment) : text(problem, assignment);
    terminal.out().println(report);
    return ExitCode.DONE;
  }

  private static String text(Problem problem, Assignment assignment) {
    List<Constraint> constraints = problem.constraints();
    List<Cost> costs = constraints.stream().map(constraint -> constraint.cost(assignment)).toList();
    Cost total = problem.cost(assignment);
    Cost sum = costs.stream().reduce(Cost.ZERO, Cost::plus);
    StringBuilder text =
        new StringBuilder(problem.objective() == Objective.MAXIMIZE ? "utility " : "cost ")
            .append(total);
    if (!sum.equals(total)) {
      Cost limit = Cost.of(problem.limit().orElseThrow());
      text.append(": the total, " + sum + ", does not beat the limit of " + limit);
    }
    int nameWidth =
        Math.min(
            MAX_COLUMN_WIDTH,
            constraints.stream().mapToInt(c -> c.name().length()).max().orElse(1));
    int costWidth = costs.stream().mapToInt(cost -> cost.toString().length()).max().orElse(1);
    String layout = "  %-" + nameWidth + "s  %" + costWidth + "s  %s";
    for (int i = 0; i < costs.size(); i++) {
      String values =
          constraints.get(i).scope().stream()
              .map(v -> v + "=" + assignment.get(v))
              .collect(Collectors.joining(" "));
      String row = String.format(layout, constraints.get(i).name(), costs.get(i), values);
      text.append(System.lineSeparator()).append(Printable.of(row));
    }
    return text.toString();
  }

  private static String json(String file, Problem problem, Assignment assignment) {
    Cost total = problem.cost(assignment);
    return new JsonObject()
        .put("file", file)
        .put("objective", problem.objective() == Objective.MAXIMIZE ? "max" : "min")
        .put("feasible", !total.isForbidden())
        .put("cost", numeral(total))
        .put("constraints", problem.constraints().stream().map(each -> json(each, assignment)))
        .toJson();
  }

  private static JsonObject json(Constraint constraint, Assignment assignment) {
    return new JsonObject()
        .put("name", constraint.name())
        .put("cost", numeral(constraint.cost(assignment)));
  }

  private static Optional<JsonObject.Numeral> numeral(Cost cost) {
    return cost.isForbidden()
        ? Optional.empty()
        : Optional.of(new JsonObject.Numeral(cost.toString()));
  }
}
