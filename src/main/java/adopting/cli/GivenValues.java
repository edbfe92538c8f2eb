package adopting.cli;

import adopting.format.text.Domains;
import adopting.format.text.Names;
import adopting.format.text.Place;
import adopting.model.Assignment;
import adopting.model.Problem;
import adopting.model.Variable;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The values that a user gives to a problem's variables, from JSON or from the command line. */
final class GivenValues {
  private final Problem problem;
  private final Map<String, Object> values = new HashMap<>();

  private record Given(String name, String word, boolean isNumber, Place place) {}

  /** One JSON object: a result, or bare names and values. */
  private record Result(String file, List<Given> given) {}

  GivenValues(Problem problem) {
    this.problem = problem;
  }

  /** Takes {@code name=value}, in the place of any earlier value. */
  void addPair(String pair) {
    int sign = pair.indexOf('=');
    add(new Given(pair.substring(0, sign), pair.substring(sign + 1), false, new Place(pair, 0)));
  }

  /** Takes a JSON file's values. Of several results, it takes the one for {@code problemFile}. */
  void addFile(String file, String problemFile, InputStream standardInput) {
    read(file, problemFile, standardInput).forEach(this::add);
  }

  /** As {@link #addFile} for a problem that has since changed: what no longer fits is left out. */
  Assignment readEarlier(String file, String problemFile, InputStream standardInput) {
    List<Given> all = read(file, problemFile, standardInput);
    all.stream()
        .filter(
            given ->
                problem.variable(given.name()).filter(v -> position(given, v) >= 0).isPresent())
        .forEach(this::add);
    if (values.isEmpty()) {
      throw all.get(0)
          .place()
          .error("none of its values is for a variable of " + Place.quote(problemFile));
    }
    return Assignment.of(
        problem.variables().stream().filter(v -> values.containsKey(v.name())).toList(), values);
  }

  private static List<Given> read(String file, String problemFile, InputStream standardInput) {
    boolean piped = file.equals(Input.STANDARD_INPUT);
    Place whole = new Place(piped ? "standard input" : file, 0);
    try (InputStream in = piped ? standardInput : Files.newInputStream(Path.of(file));
        JsonParser json = new JsonFactory().createParser(in)) {
      List<Result> results = new ArrayList<>();
      while (json.nextToken() != null) {
        results.add(result(json, whole.file()));
      }
      return choose(results, problemFile, whole).given();
    } catch (JsonProcessingException e) {
      int line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
      throw new Place(whole.file(), line)
          .error("this is not the JSON of `solve --json`: " + e.getOriginalMessage(), e);
    } catch (IOException e) {
      throw whole.error(
          e instanceof NoSuchFileException ? "no such file" : "cannot be read: " + e.getMessage(),
          e);
    }
  }

  Assignment assignment() {
    return Assignment.of(problem.variables(), values);
  }

  private static Result choose(List<Result> results, String problemFile, Place whole) {
    String missing =
        "none of its " + results.size() + " results is for " + Place.quote(problemFile);
    Result chosen =
        results.stream()
            .filter(result -> results.size() == 1 || result.file().equals(problemFile))
            .findFirst()
            .orElseThrow(() -> whole.error(missing));
    if (chosen.given().isEmpty()) {
      throw whole.error("it holds no assignment");
    }
    return chosen;
  }

  private static Result result(JsonParser json, String file) throws IOException {
    if (json.currentToken() != JsonToken.START_OBJECT) {
      throw placeOf(json, file).error("expected a JSON object, such as {\"x\": 1}");
    }
    List<Given> outer = new ArrayList<>();
    List<Given> inner = null;
    String solved = "";
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      JsonToken token = json.nextToken();
      if (name.equals("assignment")
          && (token == JsonToken.START_OBJECT || token == JsonToken.VALUE_NULL)) {
        inner = token == JsonToken.VALUE_NULL ? List.of() : result(json, file).given();
      } else {
        outer.add(new Given(name, json.getText(), token.isNumeric(), placeOf(json, file)));
        solved = solved.isEmpty() && name.equals("file") ? json.getText() : solved;
        json.skipChildren();
      }
    }

    return new Result(solved, inner == null ? outer : inner);
  }

  private static Place placeOf(JsonParser json, String file) {
    return new Place(file, json.currentLocation().getLineNr());
  }

  private void add(Given given) {
    Variable<?> variable = problem.variable(given.name()).orElse(null);
    if (variable == null) {
      throw given.place().error(Names.unknown("variable", given.name(), problem.variables()));
    }
    int position = position(given, variable);
    if (position < 0) {
      throw given.place().error(Domains.notAValue(given.word(), variable));
    }
    values.put(variable.name(), variable.values().get(position));
  }

  private static int position(Given given, Variable<?> variable) {
    int position =
        given.isNumber() ? Domains.positionOfNumber(variable.values(), given.word()) : -1;
    return position < 0 ? Domains.positionOf(variable.values(), given.word()) : position;
  }
}
