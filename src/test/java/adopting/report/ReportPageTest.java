package adopting.report;

import static adopting.report.Reports.MARKUP;
import static adopting.report.Reports.simulated;
import static adopting.report.Reports.solve;
import static org.assertj.core.api.Assertions.assertThat;

import adopting.Options;
import adopting.generate.Generators;
import adopting.io.AtomicFile;
import adopting.model.Constraint;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.run.SolveResult;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

@Tag("browser")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ReportPageTest {
  @TempDir Path folder;
  private Browser browser;

  @BeforeAll
  void startBrowser() {
    browser = new Browser();
  }

  @AfterEach
  void thePageRanWithoutComplaint(TestInfo test) throws IOException {
    browser.screenshot(test.getTestMethod().orElseThrow().getName());
    assertThat(browser.complaints()).isEmpty();
  }

  @AfterAll
  void endBrowser() {
    browser.close();
  }

  @Test
  void showsTheResultTheGraphTheTreeTheBoundsAndTheTraffic() throws IOException {
    SolveResult outcome =
        solve(Generators.colouring(30, 75, 3, 2), Options.builder().containers(3));
    int clashes = outcome.solution().cost().orElseThrow().intValueExact();

    open("colouring.xml", outcome);

    assertThat(clashes).isPositive();
    assertThat(browser.texts("#status")).containsExactly("OPTIMAL");
    assertThat(browser.texts("#figures dd")).startsWith("" + clashes, "" + clashes, "0%", "30");
    assertThat(browser.count("#graph .mark")).isEqualTo(30);
    assertThat(links("#graph .links.costly")).isEqualTo(clashes);
    assertThat(links("#graph .links.plain")).isEqualTo(75 - clashes);
    assertThat(browser.count("#constraints tr.costly")).isEqualTo(clashes);
    assertThat(browser.count("#tree .mark")).isEqualTo(30);
    assertThat(browser.count("#tree .legend .swatch")).isEqualTo(3);
    assertThat(browser.count("#history circle")).isGreaterThanOrEqualTo(2);
    assertThat(
            browser.texts("#traffic td:nth-child(3)").stream()
                .mapToLong(ReportPageTest::number)
                .sum())
        .isEqualTo(outcome.solution().metrics().messages());
  }

  @Test
  void findsAndZoomsInOnOneOfAThousandVariables() throws IOException {
    Problem problem = Generators.colouring(1000, 3000, 3, 1);
    Variable<?> sought = problem.variables().get(777);
    long degree = problem.constraints().stream().filter(c -> c.scope().contains(sought)).count();
    open("large.xml", solve(problem, simulated().tableLimit(1000).timeout(Duration.ofSeconds(4))));
    browser.screenshot("aThousandVariables");

    for (int i = 0; i < 3; i++) {
      browser.find("#graph .zoom button").click();
    }
    browser.find("#variables input").sendKeys(sought.name());
    browser.find("#variables tbody tr").click();

    assertThat(browser.count("#graph .mark")).isEqualTo(1000);
    assertThat(browser.texts(".mark.selected text")).containsExactly(sought.name(), sought.name());
    assertThat(links("#graph .links.selected")).isEqualTo(degree);
    assertThat(browser.count("#constraints tbody tr")).isEqualTo(degree);
    assertThat(browser.count("#graph .mark.labelled")).isPositive();
  }

  @Test
  void namesStayText() throws IOException {
    open(MARKUP, solve(Reports.ofMarkup(), simulated()));

    assertThat(browser.count("img")).isZero();
    assertThat(browser.texts("h1")).containsExactly(MARKUP);
    assertThat(browser.texts("#variables td")).startsWith(MARKUP, MARKUP, MARKUP, "__proto__", "é");
    assertThat(browser.texts("#constraints td")).startsWith(MARKUP).endsWith("2");
  }

  @Test
  void marksTheConflictOfAnInfeasibleProblem() throws IOException {
    Problem.Builder model = Problem.builder();
    List<Variable<Integer>> pigeons =
        List.of("a", "b", "c").stream().map(name -> model.variable(name, List.of(1, 2))).toList();
    Variable<Integer> bystander = model.variable("d", List.of(1, 2));
    model.add(Constraint.allDifferent(pigeons).named("one each"));
    model.add(Constraint.hard(pigeons.get(0), bystander, Integer::equals).named("harmless"));

    open("pigeons.yaml", solve(model.build(), simulated().explain(true)));

    assertThat(browser.texts("#status")).containsExactly("INFEASIBLE");
    assertThat(browser.texts("#constraints td:first-child")).containsExactly("one each");
    assertThat(links("#graph .links.costly")).isEqualTo(3);
  }

  @Test
  void switchesBetweenTheFilesOfOneCommand() throws IOException {
    HtmlReport report = new HtmlReport();
    report.add("bad.xml", SolveResult.invalid(Options.defaults(), "bad.xml:3: " + MARKUP));
    report.add("sensors.yaml", solve(Generators.sensors(4, 4, 5, 1), simulated()));
    open(report);
    assertThat(browser.texts("#verdict")).containsExactly("bad.xml:3: " + MARKUP);

    browser.find("#chooser option:last-child").click();
    browser.awaitDrawn();

    assertThat(browser.texts("h1")).containsExactly("sensors.yaml");
    assertThat(browser.count("#graph .mark")).isPositive();
  }

  private void open(String file, SolveResult outcome) throws IOException {
    HtmlReport report = new HtmlReport();
    report.add(file, outcome);
    open(report);
  }

  private void open(HtmlReport report) throws IOException {
    Path page = folder.resolve("report.html");
    AtomicFile.write(page, report::writeTo);
    browser.open(page);
  }

  /** Each link of a path begins with a move. */
  private long links(String selector) {
    return browser.find(selector).getDomAttribute("d").chars().filter(c -> c == 'M').count();
  }

  private static long number(String grouped) {
    return Long.parseLong(grouped.replace(",", ""));
  }
}
