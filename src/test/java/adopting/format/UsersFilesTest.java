package adopting.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import adopting.Solution;
import adopting.Status;
import adopting.model.Problem;
import adopting.model.Variable;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small files as the users of FRODO, pyDCOP and toulbar2 write them. */
class UsersFilesTest {
  private static final Path FOLDER = Path.of("src/test/resources/formats");

  @ParameterizedTest
  @CsvSource({
    "integer_predicate.xml, 2",
    "boolean_function.xml, 15",
    "numeric_names.xml, 5",
    "float_digits.yaml, 1.50281734650912347",
    "float_bigm.yaml, 2.8284271247461900976",
    "py_loop.yaml, 6",
    "py_import_math.yaml, 5",
    "py_methods.yaml, 4",
    "py_strings.yaml, 1",
    "py_bitops.yaml, 2",
    "noise_level.yaml, 7",
    "hosting_owners.yaml, 4",
    "keyword_function.wcsp, 5",
    "packed.wcsp.xz, 3"
  })
  void haveTheirOptima(String file, BigDecimal optimum) {
    Solution solution = Samples.solve(ProblemFiles.read(FOLDER.resolve(file)));
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.cost().orElseThrow().subtract(optimum).abs())
        .isLessThanOrEqualTo(optimum.scale() == 0 ? BigDecimal.ZERO : solution.roundingError());
    assertThat(solution.roundingError()).isLessThan(new BigDecimal("1e-14"));
  }

  @ParameterizedTest
  @CsvSource({"cfn.cfn, CFN", "other_format.uai, UAI", "other_json.json, JSON"})
  void otherFormatsAreNamed(String file, String format) {
    assertThatThrownBy(() -> ProblemFiles.read(FOLDER.resolve(file)))
        .hasMessageContainingAll(format, "convert")
        .hasMessageNotContaining("objective");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      textBlock =
          """
      # note\\n{problem {name p mustbe <9} variables [2 2] functions {}} @ CFN
      {"variables": {}, "functions": {}, "problem": {}} @ CFN
      BAYES\\n2\\n2 2\\n1\\n @ UAI
      c note\\np wcnf 2 1 9\\n3 1 -2 0 @ WCNF
      p cnf 2 1\\n1 -2 0 @ DIMACS CNF
      p edge 2 1\\ne 1 2 @ a graph
      * #variable= 2 #constraint= 1\\nmin: +1 x1; @ OPB
      [1, 2] @ this is JSON
      {"domains": [[0, 1]], "variables": [{"domain": "0"}]} @ this is JSON
      {"objective": "min", "domains": [[0, 1]], "variables": ["x"]} @ this is JSON
      {"status": "OPTIMAL", "assignment": {}} @ a result
      {"domains": {"d": [1]}, "variables": {"x": {"domain": "d"}}} @ add `objective: min`
      MARKOV 2 2 1 9\\n2 2 @ cut short
      """)
  void aRefusalSaysWhatTheFileIs(String file, String cause) {
    assertThatThrownBy(() -> Samples.read(file.replace("\\n", "\n")))
        .hasMessageStartingWith("f:")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({"grid.uai, MARKOV 2 2 2 1 2 0 1 4 1 2 3 4, UAI", "new.WCNF.xz, h 1 2 0, WCNF"})
  void theExtensionNamesAFormatThatItsStartDoesNotTell(String name, String file, String format) {
    assertThatThrownBy(() -> ProblemFiles.read(Source.text(name, file)))
        .hasMessageContainingAll(format + " format", "convert");
  }

  @Test
  void noiseIsSkippedWithOneWarning() throws IOException {
    assertThat(Warnings.of(Files.readString(FOLDER.resolve("noise_level.yaml"))))
        .singleElement()
        .asString()
        .startsWith("f:10: `noise_level` is skipped");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      {a: {default: 9, computations: {x: 0, c: 0.0}}, b: {default: 9, computations: {x: 1, y: 0}}} @ a b b a @ 0
      {a: {default: 0, computations: {x: 0}}, b: {default: 0, computations: {y: 0}}} @ a b b - @ 0
      {default: 5, a: {default: 0, computations: {y: 3}}} @ a - b a @ 0
      {a: {computations: {z: 0}}} @ - - b - @ 0
      {b: {computations: {x: 0}}, a: {computations: {x: 0}}} @ b - b - @ 1
      {a: {computations: {xx: 0}}} @ - - b - @ 1
      [what, ever] @ - - b - @ 0
      """)
  void whoHostsForNothingOwns(String costs, String owners, int warnings) {
    String file =
        "{objective: min, domains: {d: [0, 1]}, variables: {x: {domain: d}, y: {domain: d}, z: {domain: d, agent: b}},"
            + " constraints: {c: {function: x + y}}, agents: [a, b], hosting_costs: "
            + costs
            + "}";
    Problem problem = Samples.read(file);
    assertThat(
            Stream.concat(
                    problem.variables().stream().map(Variable::owner),
                    Stream.of(problem.constraints().get(0).owner()))
                .map(owner -> owner.orElse("-")))
        .containsExactly(owners.split(" ", -1));
    assertThat(Warnings.of(file)).hasSize(warnings);
  }

  @ParameterizedTest
  @CsvSource({"windows-1252, café, café, Windows-1252", "windows-1251, задача, problem, left out"})
  void aNameInALegacyCodePageIsNeverGarbledInSilence(
      Charset charset, String name, String read, String warning) {
    byte[] file = Samples.WCSP.replace("sample", name).getBytes(charset);
    assertThat(Samples.read(file).name()).isEqualTo(read);
    assertThat(Warnings.of(file)).singleElement().asString().startsWith("f:1: ").contains(warning);
  }
}
