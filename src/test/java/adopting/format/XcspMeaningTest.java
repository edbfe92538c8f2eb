package adopting.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What makes an XCSP expression hard or soft, and a word a variable or a constant. */
class XcspMeaningTest {

  /** X takes 0, 1 and 2, and K is the constant 1. A dash is forbidden. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          X                             | 0 1 2 | 0 1 2
          7                             | 7 7 7 | 7 7 7
          mod(sub(X,2),3)               | 1 2 0 | 1 2 0
          mod(sub(X,2),-3)              | 1 2 0 | 1 2 0
          mod(-7,add(X,2))              | 1 2 1 | 1 2 1
          mod(-7,add(K,2))              | -1 -1 -1 | -1 -1 -1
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

  @ParameterizedTest
  @CsvSource({
    "'', '[0, 3]', cost 0",
    "<constraint scope='x' reference='global:allDifferent'/>, '[forbidden, 3]', are forbidden"
  })
  void aTupleWithoutAnyCostIsForbiddenWhereFrodoHasOnlyThatReading(
      String more, String costs, String warning) {
    String file =
        """
      <instance><domains><domain name="D">0 1</domain></domains>
      <variables><variable name="x" domain="D"/></variables>
      <relations><relation name="R" semantics="soft">3:1</relation></relations>
      <constraints><constraint scope="x" reference="R"/>%s</constraints></instance>
      """
            .formatted(more);
    assertThat(Samples.costs(Samples.read(file))).hasToString(costs);
    assertThat(Warnings.of(file)).singleElement().asString().startsWith("f:3: ").contains(warning);
    assertThat(Warnings.of(file.replace("3:1", "3:1|0"))).isEmpty();
    assertThat(Warnings.of(file.replace("\">3:1", "\" nbTuples='1'>3:1|0")))
        .singleElement()
        .asString()
        .contains("`nbTuples`");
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
