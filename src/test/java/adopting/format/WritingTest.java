package adopting.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import adopting.generate.Generators;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Objective;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.testing.Problems;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WritingTest {
  @TempDir Path folder;

  private static List<String> notes(Problem problem, Format format) throws IOException {
    return ProblemFiles.write(problem, format, Writer.nullWriter());
  }

  /** The totals of the written file, taken back by the shift and scale that the notes state. */
  private static List<Cost> restored(Problem problem, Format format) throws IOException {
    String marker = "original = ";
    String[] law =
        notes(problem, format).stream()
            .filter(note -> note.contains(marker))
            .map(note -> note.substring(note.indexOf(marker) + marker.length()))
            .findFirst()
            .orElse("0 + total")
            .split(" ", -1);
    BigDecimal divisor = new BigDecimal(law[1] + (law.length > 3 ? law[4] : "1"));
    return Samples.costs(Samples.read(Samples.written(problem, format))).stream()
        .map(
            cost ->
                cost.isForbidden()
                    ? cost
                    : Cost.of(new BigDecimal(law[0]).add(cost.value().divide(divisor))))
        .toList();
  }

  @Property(tries = 100, seed = "6")
  void everyTotalSurvivesWritingAndReading(@ForAll long seed) throws IOException {
    Problem problem = Problems.small(seed);
    boolean fitsXcsp = problem.limit().isEmpty() || problem.objective() == Objective.MINIMIZE;
    for (Format format :
        fitsXcsp
            ? List.of(Format.WCSP, Format.YAML, Format.XCSP)
            : List.of(Format.WCSP, Format.YAML)) {
      assertThat(restored(problem, format)).as(format.name()).isEqualTo(Samples.costs(problem));
    }
  }

  @Property(tries = 30, seed = "7")
  void binaryProblemsSurviveAdoptText(@ForAll long seed) throws IOException {
    Problem problem =
        Generators.graded(4, 3, 0.7, 4, seed).toBuilder()
            .objective(seed % 2 == 0 ? Objective.MINIMIZE : Objective.MAXIMIZE)
            .build();
    assertThat(restored(problem, Format.ADOPT)).isEqualTo(Samples.costs(problem));
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void theSamplesConvertToEachOther(Format from) throws IOException {
    Problem problem = Samples.read(Samples.of(from));
    for (Format to : List.of(Format.WCSP, Format.XCSP, Format.YAML)) {
      assertThat(restored(problem, to)).as(to.name()).isEqualTo(Samples.costs(problem));
    }
  }

  @Property(tries = 200, seed = "8")
  void anyNameAndValueStaysText(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> pieces =
        List.of(
            "a", " ", "'", "\"", "|", "#", ": ", "<", "&", "\\", "\n", "\t", "\u00a0", "1", "..",
            "no", "null", "é", "𠮷", "-", "[", "\u0085");
    List<String> words =
        Stream.generate(
                () ->
                    random
                        .ints(1 + random.nextInt(3), 0, pieces.size())
                        .mapToObj(pieces::get)
                        .collect(Collectors.joining()))
            .distinct()
            .limit(6)
            .toList();
    Problem.Builder model = Problem.builder().name(words.get(0));
    Variable<String> x =
        model.variable(Variable.of(words.get(0), words.subList(0, 3)).ownedBy(words.get(1)));
    Variable<String> y =
        model.variable(Variable.of(words.get(2), words.subList(3, 6)).ownedBy(words.get(3)));
    model.add(
        Constraint.soft(x, y, (a, b) -> words.indexOf(a) * 7 + words.indexOf(b))
            .named(words.get(4)));
    Problem problem = model.add(Constraint.soft(x, words::indexOf).named(words.get(5))).build();

    assertThat(Samples.meaning(Samples.read(Samples.written(problem, Format.YAML))))
        .isEqualTo(Samples.meaning(problem));
    for (Format format : List.of(Format.XCSP, Format.WCSP)) {
      assertThat(Samples.costs(Samples.read(Samples.written(problem, format))))
          .isEqualTo(Samples.costs(problem));
    }
  }

  @Test
  void valuesAreNotOffByOneInWcsp() throws IOException {
    Problem.Builder model = Problem.builder();
    Problem problem =
        model
            .add(Constraint.hard(model.variable(Variable.range("hour", 1, 3)), hour -> hour == 3))
            .build();

    assertThat(Samples.written(problem, Format.WCSP))
        .isEqualTo("problem 1 3 1 1\n3\n1 0 1 1\n2 0\n");
    assertThat(notes(problem, Format.WCSP))
        .anyMatch(note -> note.contains("`1` of `hour` becomes 0"));
  }

  @Test
  void aRefusalLeavesTheOldFileWhole() throws IOException {
    Path file = Files.writeString(folder.resolve("old"), "old");
    assertThatThrownBy(() -> ProblemFiles.write(Samples.read(Samples.YAML), Format.ADOPT, file))
        .hasMessageStartingWith("ADOPT text cannot hold constraint `table`");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("old");
  }

  @Test
  void aNameThatEndsInGzIsZipped() throws IOException {
    Path file = folder.resolve("p.yaml.GZ");
    Problem problem = Generators.meetings(3, 2, 2, 3, 1);
    ProblemFiles.write(problem, Format.YAML, file);
    assertThat(Files.readAllBytes(file)).startsWith(0x1f, 0x8b);
    assertThat(Samples.meaning(ProblemFiles.read(file))).isEqualTo(Samples.meaning(problem));
  }
}
