package adopting.format;

import static adopting.format.Samples.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import adopting.Status;
import adopting.compile.CompiledProblem;
import adopting.engine.core.cost.Instance;
import adopting.model.Cost;
import adopting.model.InvalidProblemException;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.testing.Problems;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"ADOPT, 1", "WCSP, 3", "XCSP, 10.5", "YAML, 2"})
  void findsTheFormatAndTheOptimum(Format format, BigDecimal optimum) {
    assertThat(Problems.optimum(Samples.read(Samples.of(format)))).hasValue(optimum);
  }

  @Test
  void keepsNamesValuesAndOwners() {
    Problem yaml = Samples.read(Samples.YAML);
    assertThat(yaml.variable("café"))
        .hasValue(Variable.of("café", List.of("rosé", "dark green")).ownedBy("Zoé"));
    assertThat(yaml.variable("night").orElseThrow().values()).isEqualTo(List.of("on"));
    Problem xcsp = Samples.read(Samples.XCSP);
    assertThat(xcsp.variable("z")).hasValue(Variable.of("z", List.of(1, 2, 4)));
    assertThat(xcsp.constraints().get(0).owner()).isEmpty();
    assertThat(xcsp.constraints().get(1).owner()).hasValue("Bob");
    assertThat(Samples.read(Samples.WCSP).variables()).hasToString("[x0, x1, x2]");
    assertThat(Samples.read(Samples.ADOPT).constraints())
        .hasToString("[c0[x0, x1], c1[x1, x2], c2[x0, x2]]");
  }

  @Test
  void aWcspTotalThatReachesTheBoundIsForbidden() {
    Problem problem = Samples.read("p 1 2 2 10\n2\n1 0 5 0\n1 0 4 1\n1 5\n");
    assertThat(Samples.costs(problem)).containsExactly(Cost.of(9), Cost.FORBIDDEN);
  }

  @Test
  void aSharedTableServesAnyDomainThatHoldsItsTuples() {
    Problem problem = Samples.read("p 2 3 2 99\n2 3\n-1 0 1 1\n1 5\n1 1 0 -1\n");
    assertThat(Samples.costs(problem)).hasToString("[2, 6, 2, 6, 10, 6]");
    assertThatThrownBy(() -> Samples.read("p 2 3 2 99\n2 3\n-1 1 1 1\n2 5\n1 0 0 -1\n"))
        .hasMessageContaining("does not fit");
  }

  /** The totals are toulbar2's. */
  @Test
  void aWideFunctionThatReusesATableBringsItsOwnDefault() {
    String file = "p 4 2 2 99\n1 1 1 2\n-4 0 1 2 3 1 1\n0 0 0 1 1\n4 2 1 0 3 5 -1\n";
    assertThat(Samples.costs(Samples.read(file))).hasToString("[6, 2]");
  }

  @Test
  void aFunctionThatReusesATableDefinesNone() {
    String file = "p 1 2 4 99\n2\n-1 0 1 0\n-1 0 0 -1\n-1 0 10 0\n1 0 0 -2\n";
    assertThat(Samples.costs(Samples.read(file))).hasToString("[22, 22]");
  }

  @Test
  void timesAreNumbersAsInPydcop() {
    String file =
        "objective: min\ndomains:\n  d: [9:30, 10:00]\nvariables:\n  t:\n    domain: d\n    cost_function: t + (t < 600) + 2 * (t == '10:00')\n";
    assertThat(Samples.read(file).variables().get(0).values()).hasToString("[9:30, 10:00]");
    assertThat(Samples.costs(Samples.read(file))).hasToString("[571, 602]");
    assertThat(Warnings.of(file.replace("9:30, 10:00", "010, 7")))
        .singleElement()
        .asString()
        .contains("octal");
  }

  @Test
  void aHugeCostKeepsItsDigitsAndLaterTotalsAreRefused() {
    String file =
        """
        <instance><domains><domain name="D">0 1</domain></domains>
        <variables><variable name="x" domain="D"/></variables>
        <relations><relation name="R" semantics="soft">1234567890123456.5:1</relation></relations>
        <constraints><constraint scope="x" reference="R"/></constraints></instance>
        """;
    assertThat(Samples.costs(Samples.read(file))).hasToString("[0, 1234567890123456.5]");
    String later = file.replace("</instance>", "<constraints maximalCost=\"5\"/></instance>");
    assertThatThrownBy(() -> Samples.read(later)).hasMessageContaining("only the first");
  }

  @Test
  void xcspTotalsCountButForXdiscspsInitialCost() {
    String file =
        """
        <instance><presentation format="XCSP 2.1" type="WCSP"/>
        <domains><domain name="D">0 1</domain></domains>
        <variables><variable name="x" domain="D"/></variables>
        <relations><relation name="R" semantics="soft">3:1</relation></relations>
        <constraints initialCost="2" maximalCost="5"><constraint scope="x" reference="R"/></constraints>
        </instance>
        """;
    assertThat(Samples.costs(Samples.read(file))).containsExactly(Cost.of(2), Cost.FORBIDDEN);
    assertThat(Samples.costs(Samples.read(file.replace("XCSP 2.1", "XDisCSP 1.0"))))
        .containsExactly(Cost.ZERO, Cost.of(3));
  }

  @Test
  void theCostOfAnIsolatedVariableCounts() {
    Problem problem =
        Samples.read(
            "{objective: max, domains: {d: [1, 5]}, variables: {x: {domain: d, cost_function: 2 * x}}}");
    assertThat(solve(problem).cost()).hasValue(BigDecimal.TEN);
  }

  @Test
  void anAgentMayOwnSeveralVariablesAndNoAgentNeedBeListed() {
    Problem problem = Samples.read(Samples.YAML.replace("agents: [Zoé, Bob]\n", ""));
    assertThat(CompiledProblem.of(problem).instance().owners())
        .containsExactly(0, 1, 0, Instance.NOBODY);
    String oneAgent = Samples.YAML.replaceAll("(?s)agents:.*level]", "agents: [Bob]");
    assertThat(solve(Samples.read(oneAgent)).status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void printedFloatsDoNotOverflowTheScale() {
    String file =
        Samples.YAML
            .replace("default: 4", "default: 1000")
            .replace("1: rosé", "0.30000000000000004: rosé");
    assertThat(CompiledProblem.of(Samples.read(file)).scale()).isEqualTo(1);
  }

  @Test
  void severalYamlFilesMakeOneProblem() {
    int cut = Samples.YAML.indexOf("constraints:");
    Source first = Source.text("a", Samples.YAML.substring(0, cut));
    Source second = Source.text("b", Samples.YAML.substring(cut));

    assertThat(Samples.meaning(ProblemFiles.readTogether(List.of(second, first))))
        .isEqualTo(Samples.meaning(Samples.read(Samples.YAML)));
    assertThatThrownBy(() -> ProblemFiles.readTogether(List.of(first, second, first)))
        .hasMessageContaining("twice");
    assertThatThrownBy(
            () -> ProblemFiles.readTogether(List.of(first, Source.text("w", Samples.WCSP))))
        .hasMessageStartingWith("w: only YAML");
  }

  @Test
  void neitherADtdNorAnEntityIsLoaded() throws IOException {
    Path outside = Files.writeString(folder.resolve("outside.dtd"), "<!ATTLIST broken");
    String doctype = "<!DOCTYPE instance SYSTEM '" + outside.toUri() + "'>\n<instance>";
    assertThat(Samples.read(Samples.XCSP.replace("<instance>", doctype)).variables()).hasSize(3);

    Path values = Files.writeString(folder.resolve("values.txt"), "1..2 4");
    String entity = "<!DOCTYPE instance [<!ENTITY v SYSTEM '" + values.toUri() + "'>]>\n<instance>";
    assertThatThrownBy(
            () -> Samples.read(Samples.XCSP.replace("<instance>", entity).replace("1..2 4", "&v;")))
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageContaining("entity");
  }

  @ParameterizedTest
  @CsvSource({
    "meetings.yaml, 2",
    "sensors.yaml, 15",
    "map.yaml, 4",
    "tasks.yaml, 16",
    "roster.yaml, 2"
  })
  void theExamplesHaveTheirOptima(String file, BigDecimal optimum) {
    Problem problem = ProblemFiles.read(Path.of("examples", file));
    assertThat(Problems.optimum(problem)).hasValue(optimum);
    assertThat(solve(problem).cost()).hasValue(optimum);
  }
}
