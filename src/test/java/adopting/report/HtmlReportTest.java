package adopting.report;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.model.Constraint;
import adopting.model.Objective;
import adopting.model.Problem;
import adopting.model.Variable;
import java.io.IOException;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

/** What can be told of the page without a browser. */
class HtmlReportTest {
  @Test
  void namesFromTheProblemAddNoMarkup() throws IOException {
    HtmlReport report = new HtmlReport();
    report.add(Reports.MARKUP, Reports.solve(Reports.ofMarkup(), Reports.simulated()));
    StringWriter page = new StringWriter();

    report.writeTo(page);

    assertThat(page.toString())
        .containsOnlyOnce("https://d3js.org")
        .contains("\\u003c/script>\\u003cimg")
        .doesNotContain("<img", "<!--", "<script src", "<link rel=\"stylesheet");
    assertThat(page.toString().split("</script>", -1)).hasSize(3);
  }

  @Test
  void aConstraintIsCostlyWhenItFallsShortOfItsBestEvenWhenMaximising() {
    Problem.Builder model = Problem.builder().objective(Objective.MAXIMIZE);
    Variable<Integer> x = model.variable(Variable.range("x", 0, 1));
    model.add(Constraint.soft(x, value -> 10 * value).named("met"));
    model.add(Constraint.soft(x, value -> 3 - value).named("given up"));

    String data = new RunData(Reports.solve(model.build(), Reports.simulated())).toJson("file");

    assertThat(data)
        .containsPattern("\"met\"[^}]*\"cost\":\"10\"[^}]*\"costly\":false")
        .containsPattern("\"given up\"[^}]*\"cost\":\"2\"[^}]*\"costly\":true");
  }
}
