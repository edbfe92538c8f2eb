package adopting.format;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.Backend;
import adopting.Options;
import adopting.Solution;
import adopting.Solver;
import adopting.Status;
import adopting.model.Problem;
import adopting.testing.Problems;
import java.math.BigDecimal;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What makes an XCSP expression hard or soft, and a word a variable or a constant. */
class XcspMeaningTest {
  @ParameterizedTest
  @CsvSource({"integer_predicate.xml, 2", "boolean_function.xml, 15", "numeric_names.xml, 5"})
  void filesHaveTheOptimumThatFrodoGivesThem(String file, BigDecimal optimum) {
    Problem problem = ProblemFiles.read(Path.of("src/test/resources/xcsp", file));
    assertThat(Problems.optimum(problem)).hasValue(optimum);
    try (Solver solver = new Solver()) {
      Solution solution =
          solver.solve(problem, Options.builder().runtime(Backend.SIMULATOR).build());
      assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
      assertThat(solution.cost()).hasValue(optimum);
    }
  }

  /** X takes 0, 1 and 2, and K is the constant 1. A dash is forbidden. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          X                             | 0 1 2 | 0 1 2
          7                             | 7 7 7 | 7 7 7
          sub(X,K)                      | -1 0 1 | -1 0 1
          if(eq(X,K),1,0)               | 0 1 0 | 0 1 0
          add(eq(X,K),2)                | 2 3 2 | 2 3 2
          eq(X,K)                       | - 0 - | - 0 -
          ne(X,K)                       | 0 - 0 | 0 - 0
          lt(X,K)                       | 0 - - | 0 - -
          ge(X,K)                       | - 0 0 | - 0 0
          not(gt(X,K))                  | 0 0 - | 0 0 -
          and(gt(X,0),lt(X,2))          | - 0 - | - 0 -
          or(eq(X,0),eq(X,2))           | 0 - 0 | 0 - 0
          xor(gt(X,0),gt(X,1))          | - 0 - | - 0 -
          iff(gt(X,0),gt(X,1))          | 0 - 0 | 0 - 0
          true                          | 0 0 0 | 0 0 0
          false                         | - - - | - - -
          if(eq(X,0),false,le(X,K))     | - 0 - | - 0 -
          if(eq(K,1),ne(X,1),5)         | 0 - 0 | 0 - 0
          if(eq(K,2),ne(X,1),5)         | 5 5 5 | 5 5 5
          if(eq(X,0),5,ne(X,1))         | 0 - 0 | 5 0 1
          """)
  void theTypeOfAnExpressionMakesItHardOrSoft(String body, String inPredicate, String inFunction) {
    String definition =
        """
        <KINDs><KIND name="F"><parameters>int X int K</parameters>
        <expression><functional>%s</functional></expression></KIND></KINDs>
        """
            .formatted(body);
    for (String objective : new String[] {"false", "true"}) {
      String head = "<presentation maximize='" + objective + "'/>" + definition;
      assertThat(costs(head.replace("KIND", "predicate"), "x", "F", "x 1")).isEqualTo(inPredicate);
      assertThat(costs(head.replace("KIND", "function"), "x", "F", "x 1")).isEqualTo(inFunction);
    }
  }

  /** The variable `1` takes 0, 1 and 2. The variable `2` is always 9, and is in no scope. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          F                   | 1 2                       | 7 8 9
          F                   | 2 1                       | 7 8 9
          F                   | 1 1                       | 5 7 9
          global:allDifferent | [ 1 2 ]                   | 0 0 -
          global:weightedSum  | [ {2 1} ] <eq/> 2         | - 0 -
          global:weightedSum  | [ {1 1} ] <le/> 1         | 0 0 -
          global:weightedSum  | [ {1 1} {1 2} ] <ge/> 3   | - 0 0
          """)
  void aNumberNamesAVariableOnlyWithinTheScope(String reference, String parameters, String costs) {
    String definition =
        """
        <functions><function name="F"><parameters>int A int B</parameters>
        <expression><functional>add(add(A,B),5)</functional></expression></function></functions>
        """;
    assertThat(costs(definition, "1", reference, parameters)).isEqualTo(costs);
  }

  @ParameterizedTest
  @CsvSource({"int A int 5, 5 6 7", "int 5 int A, 8 8 8"})
  void aNumberInABodyIsAlwaysAConstant(String formal, String costs) {
    String definition =
        """
        <functions><function name="F"><parameters>%s</parameters>
        <expression><functional>add(A,5)</functional></expression></function></functions>
        """
            .formatted(formal);
    assertThat(costs(definition, "x", "F", "x 3")).isEqualTo(costs);
  }

  private static String costs(String head, String variable, String reference, String parameters) {
    String file =
        """
        <instance>%s
        <domains><domain name="D">0..2</domain><domain name="E">9</domain></domains>
        <variables><variable name="%s" domain="D"/><variable name="2" domain="E"/></variables>
        <constraints><constraint scope="%s" reference="%s"><parameters>%s</parameters></constraint>
        </constraints></instance>
        """
            .formatted(head, variable, variable, reference, parameters);
    return String.join(
        " ",
        Samples.costs(Samples.read(file)).stream()
            .map(cost -> cost.isForbidden() ? "-" : cost.toString())
            .toList());
  }
}
