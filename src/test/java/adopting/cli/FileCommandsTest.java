package adopting.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileCommandsTest {
  private static final String MEETINGS = "examples/meetings.yaml";

  @TempDir Path folder;

  private static String solved(Object... files) {
    Stream<Object> words =
        Stream.concat(Stream.of("solve", "--runtime", "simulator", "--json"), Stream.of(files));
    return Invocation.of(words.toArray()).out();
  }

  @Test
  void convertKeepsTheOptimumAndSaysWhatIsLost() {
    Path target = folder.resolve("meetings.WCSP");
    Invocation convert = Invocation.of("convert", MEETINGS, target);

    assertThat(convert.code()).isZero();
    assertThat(convert.err()).contains("`9` of `ann_design` becomes 0", "the agents are lost");
    assertThat(solved(target)).contains("\"cost\":2,");
  }

  @Test
  void convertNeedsToKnowTheFormat() {
    Invocation convert = Invocation.of("convert", MEETINGS, folder.resolve("out.txt"));
    assertThat(convert.code()).isEqualTo(2);
    assertThat(convert.err()).contains("--to");
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"colouring", "random", "meetings", "sensors", "scale-free", "band"})
  void whatIsGeneratedCanBePipedToSolve(String kind) {
    String xml = Invocation.of("generate", kind, "--seed", 3, "--format", "xcsp").out();
    assertThat(xml).startsWith("<?xml");
    assertThat(Invocation.withInput(xml, "solve", "-", "--runtime", "simulator").code()).isZero();
  }

  @Test
  void generateIgnoresNoOption() {
    assertThat(Invocation.of("generate", "sensors", "--edges", 3).err())
        .contains("--edges does not apply");
    assertThat(Invocation.of("generate", "random", "--density", "0,3").err())
        .contains("needs a number");
    assertThat(Invocation.of("generate", "sensor").err()).contains("did you mean `sensors`?");
  }

  @Test
  void evaluateTakesItsOwnLineOfAResultFile() throws IOException {
    Path results =
        Files.writeString(folder.resolve("r.json"), solved("examples/map.yaml", MEETINGS));

    assertThat(Invocation.of("evaluate", MEETINGS, results).out())
        .startsWith("cost 2")
        .containsPattern("design_agreed +0  ann_design=");
    assertThat(Invocation.of("evaluate", "examples/map.yaml", results, "--json").out())
        .contains("\"feasible\":true,\"cost\":4,");
    assertThat(Invocation.of("evaluate", MEETINGS, results, "ann_design=12").out())
        .startsWith("cost forbidden");
  }

  @Test
  void evaluateNamesWhatIsWrongWithAnAssignment() {
    assertThat(Invocation.of("evaluate", MEETINGS, "ann_desing=9").err())
        .contains("did you mean `ann_design`?");
    assertThat(Invocation.of("evaluate", MEETINGS, "ann_design=9").err())
        .contains("no value is given for `ann_budget`");
    assertThat(Invocation.withInput("{\n\"ann_design\": 8}", "evaluate", MEETINGS, "-").err())
        .contains("standard input:2: `8` is not a value");
    assertThat(Invocation.withInput("{\"assignment\": null}", "evaluate", MEETINGS, "-").err())
        .contains("no assignment");
    assertThat(Invocation.withInput("{\"ann", "evaluate", MEETINGS, "-").code()).isEqualTo(2);
  }
}
