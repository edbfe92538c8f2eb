package adopting.bench;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.Algorithm;
import adopting.Status;
import java.awt.Color;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultsTest {
  private static final Configuration YOS = new Configuration(Algorithm.YOS, true);

  @ParameterizedTest
  @CsvSource({
    "set/GraphColor-25_3_3_0.4_r17, set/GraphColor-25_3_3_0.4",
    "dense/p-3.xml.gz, dense/p",
    "dense/12.wcsp, dense",
    "grid7.yaml, grid",
    "v1.2/meetings.yaml, v1.2/meetings",
    "density_0.25.wcsp, density_0.25",
    "7.wcsp, 7"
  })
  void aClassIsThePathWithoutItsExtensionAndLastNumber(String file, String name) {
    assertThat(ProblemClass.of(run(file, 5, Status.OPTIMAL, 1)).name()).isEqualTo(name);
  }

  @Test
  void givesMeanMinimumAndMaximumByClassInOrderOfSize() {
    List<String> lines =
        table(
            run("set/g-10_r0", 10, Status.OPTIMAL, 7),
            run("set/g-8_r0", 8, Status.OPTIMAL, 1000),
            run("set/g-8_r1", 8, Status.INFEASIBLE, 3000));

    assertThat(lines).hasSize(3);
    assertThat(lines.get(1)).startsWith("g-8 Yos 8 2 0 0 2,000 1,000 3,000");
    assertThat(lines.get(2)).startsWith("g-10 Yos 10 1 0 0 7 7 7");
  }

  @Test
  void showsStoppedRunsAsLowerBoundsAndCountsFailedOnesApart() {
    List<String> lines =
        table(
            run("g_1", 8, Status.OPTIMAL, 100),
            run("g_2", 8, Status.FEASIBLE, 500),
            run("g_3", 8, Status.FAILED, 0));

    assertThat(lines.get(1)).startsWith("g Yos 8 3 1 1 ≥300 100 ≥500");
    assertThat(lines.get(2)).contains("hit the limit");
  }

  @Test
  void plotsMeansOnALogScaleWithHollowPointsForStoppedRuns() {
    Run proven = run("g-8_r0", 8, Status.OPTIMAL, 40);
    Run stopped = run("g-9_r0", 9, Status.UNKNOWN, 900);
    List<Sample> samples =
        List.of(proven, stopped).stream()
            .map(run -> new Sample(ProblemClass.of(run), YOS, List.of(run)))
            .toList();

    XYPlot plot = new Plot(samples, Measure.CYCLES).chart().getXYPlot();

    XYLineAndShapeRenderer renderer = (XYLineAndShapeRenderer) plot.getRenderer();
    assertThat(plot.getRangeAxis()).isInstanceOf(LogAxis.class);
    assertThat(plot.getDataset().getYValue(0, 1)).isEqualTo(900);
    assertThat(renderer.getItemFillPaint(0, 0)).isNotEqualTo(Color.WHITE);
    assertThat(renderer.getItemFillPaint(0, 1)).isEqualTo(Color.WHITE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+x", "-x", "@SUM(A1)", " =1", "'quoted"})
  void aNameThatLooksLikeAFormulaStaysTextAndIsReadBack(String file) {
    Run run = run(file, 3, Status.OPTIMAL, 1);

    List<String> cells = CsvRows.cells(run);

    assertThat(cells.subList(0, 2)).allMatch(cell -> cell.startsWith("'"));
    assertThat(cells).contains("-2.5");
    assertThat(CsvRows.run(cells).trial()).isEqualTo(run.trial());
  }

  private static List<String> table(Run... runs) {
    return new Results(List.of(runs)).table().replaceAll(" +", " ").lines().toList();
  }

  private static Run run(String file, int variables, Status status, long cycles) {
    Optional<BigDecimal> cost = Optional.of(new BigDecimal("-2.5"));
    Map<Measure, BigDecimal> measures = Map.of(Measure.CYCLES, BigDecimal.valueOf(cycles));
    Trial trial = new Trial(file, "", YOS, 0, "");
    return new Run(trial, variables, Optional.empty(), status, cost, cost, measures, "");
  }
}
