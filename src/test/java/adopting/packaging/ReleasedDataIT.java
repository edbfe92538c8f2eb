package adopting.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.format.ProblemFiles;
import adopting.jade.testing.BootProcess;
import adopting.model.Problem;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What release 1.0.0 wrote still opens, and what is written today still has all its fields. */
class ReleasedDataIT {
  @TempDir Path folder;

  @BeforeEach
  void copyFiles() throws IOException {
    try (Stream<Path> files = Files.list(Released.FOLDER)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "meetings.yaml, 15, 45, 70",
    "meetings.xml.gz, 15, 45, 70",
    "sensors.xml, 12, 4, 263",
    "random.wcsp, 8, 8, 150",
    "colouring.txt, 9, 20, 1"
  })
  void aProblemOpensWholeAndItsStoredResultCostsWhatItSays(
      String file, int variables, int constraints, String cost) throws Exception {
    Problem problem = ProblemFiles.read(folder.resolve(file));
    assertThat(problem.variables()).hasSize(variables);
    assertThat(problem.constraints()).hasSize(constraints);

    assertThat(fields(adopting("evaluate " + file + " results.jsonl --json").get(0)))
        .containsEntry("/feasible", "true")
        .containsEntry("/cost", cost);
  }

  /** Metrics may change, and so may the choice among equally good assignments. */
  @Test
  void resultsKeepEveryFieldAndEveryOptimum() throws Exception {
    List<Map<String, String>> stored = jsonLines("results.jsonl");
    String files =
        stored.stream().map(result -> result.get("/file")).collect(Collectors.joining(" "));
    List<String> printed = adopting("solve --json --explain " + files);

    assertThat(printed).hasSize(5).hasSameSizeAs(stored);
    for (int i = 0; i < stored.size(); i++) {
      Map<String, String> today = fields(printed.get(i));
      assertThat(names(List.of(today))).containsAll(names(List.of(stored.get(i))));
      for (String field :
          List.of("/file", "/status", "/objective", "/cost", "/bound", "/algorithm", "/runtime")) {
        assertThat(today).containsEntry(field, stored.get(i).get(field));
      }
    }
  }

  @Test
  void theTraceOfAPaperVariantKeepsEveryFieldAndValue() throws Exception {
    adopting("solve colouring.txt --runtime simulator --algorithm Yos --trace today.jsonl");

    List<Map<String, String>> stored = jsonLines("Yos.trace.jsonl");
    List<Map<String, String>> today = jsonLines("today.jsonl");
    assertThat(today).hasSize(177).hasSameSizeAs(stored);
    for (int line = 0; line < stored.size(); line++) {
      assertThat(today.get(line)).containsAllEntriesOf(stored.get(line));
    }
  }

  /** Which messages {@code tuned} sends, and how many, is free to change. */
  @Test
  void theTraceOfTunedKeepsEveryField() throws Exception {
    adopting("solve random.wcsp --runtime simulator --table-limit 3 --trace today.jsonl");

    assertThat(names(jsonLines("today.jsonl"))).containsAll(names(jsonLines("tuned.trace.jsonl")));
  }

  @Test
  void benchResumesTheStoredFileAndFillsEveryColumn() throws Exception {
    List<Map<String, String>> stored = csvRows();
    adopting("bench colouring.txt --algorithms Yos,pon --seeds 3");

    List<Map<String, String>> today = csvRows();
    assertThat(today).hasSize(6);
    for (int row = 0; row < stored.size(); row++) {
      assertThat(today.get(row)).containsAllEntriesOf(stored.get(row));
    }
    // With a constant latency the seed changes nothing.
    Map<String, String> expected = new HashMap<>(stored.get(0));
    expected.put("seed", "2");
    expected.remove("seconds");
    assertThat(today.get(4)).containsAllEntriesOf(expected).containsKey("seconds");
  }

  @Test
  void theStoredPropertiesBootAPlatformThatSolvesTheProblemTheyName() throws Exception {
    Files.createDirectory(folder.resolve("examples"));
    Files.copy(folder.resolve("meetings.yaml"), folder.resolve("examples/meetings.yaml"));
    String port = Integer.toString(BootProcess.freePort());
    List<String> boot =
        List.of(
            "-cp", Released.JAR, "jade.Boot", "-conf", "agents.properties", "-local-port", port);

    assertThat(Released.java(folder, boot)).anyMatch(line -> line.endsWith("OPTIMAL, cost 70"));
  }

  private List<String> adopting(String line) throws Exception {
    List<String> command = new ArrayList<>(List.of("-jar", Released.JAR));
    command.addAll(List.of(line.split(" ", -1)));
    return Released.java(folder, command);
  }

  private List<Map<String, String>> csvRows() throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser rows = CSVParser.parse(Files.readString(folder.resolve("bench.csv")), format)) {
      return rows.stream().map(CSVRecord::toMap).toList();
    }
  }

  private List<Map<String, String>> jsonLines(String file) throws IOException {
    return Files.readAllLines(folder.resolve(file)).stream().map(ReleasedDataIT::fields).toList();
  }

  /** Every scalar of a JSON text, by its JSON pointer. */
  private static Map<String, String> fields(String text) {
    Map<String, String> fields = new HashMap<>();
    try (JsonParser json = new JsonFactory().createParser(text)) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token.isScalarValue()) {
          fields.put(json.getParsingContext().pathAsPointer().toString(), json.getText());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return fields;
  }

  /** The pointers that occur, without positions in arrays. */
  private static Set<String> names(List<Map<String, String>> objects) {
    return objects.stream()
        .flatMap(object -> object.keySet().stream())
        .map(pointer -> pointer.replaceAll("/\\d+", "/*"))
        .collect(Collectors.toSet());
  }
}
