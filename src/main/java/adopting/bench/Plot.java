package adopting.bench;

import adopting.io.AtomicFile;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Paint;
import java.awt.Rectangle;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.io.IOException;
import java.nio.file.Path;
import java.text.NumberFormat;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The mean of one measure by class, on a log scale, with a line for each configuration. */
final class Plot {
  private static final int WIDTH = 1000;
  private static final int HEIGHT = 640;
  private static final int MAX_LABEL_LENGTH = 20;
  private static final double HEADROOM = 1.25;
  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 14);
  private static final Color GRID = new Color(0xd5dae3);
  private static final Color MINOR_GRID = new Color(0xf1f3f7);
  private static final List<Integer> COLOURS =
      List.of(
          0x4269d0, 0xe8890c, 0x3ca951, 0xd6204b, 0xa463f2, 0x9c6b4e, 0x17a2b8, 0xff8ab7, 0x6b7585,
          0xb5b520, 0x1c2330);

  private final List<Sample> samples;
  private final Measure measure;
  private final List<ProblemClass> classes;
  private final List<Configuration> configurations;

  Plot(List<Sample> samples, Measure measure) {
    this.samples = samples;
    this.measure = measure;
    this.classes = samples.stream().map(Sample::problems).distinct().toList();
    this.configurations = samples.stream().map(Sample::configuration).distinct().toList();
  }

  void write(Path file) throws IOException {
    try (AtomicFile png = AtomicFile.open(file)) {
      ChartUtils.writeChartAsPNG(png.stream(), chart(), WIDTH, HEIGHT);
      png.commit();
    }
  }

  JFreeChart chart() {
    XYSeriesCollection lines = new XYSeriesCollection();
    configurations.forEach(configuration -> lines.addSeries(line(configuration)));
    XYPlot plot = new XYPlot(lines, classAxis(), measureAxis(), renderer(lines));
    plot.setRangeGridlinePaint(GRID);
    plot.setRangeGridlineStroke(new BasicStroke(1));
    plot.setRangeMinorGridlinesVisible(true);
    plot.setRangeMinorGridlinePaint(MINOR_GRID);
    plot.setRangeMinorGridlineStroke(new BasicStroke(1));
    plot.setDomainGridlinesVisible(false);
    plot.setOutlinePaint(GRID);

    Font heading = TEXT.deriveFont(Font.BOLD, 18);
    JFreeChart chart = new JFreeChart("Mean " + measure.title(), heading, plot, true);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(10, 10, 10, 20));
    chart.getLegend().setItemFont(TEXT);
    chart.getLegend().setFrame(BlockBorder.NONE);
    chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 18));
    if (samples.stream().anyMatch(sample -> sample.stopped() > 0)) {
      chart.addSubtitle(
          new TextTitle("A hollow point is a lower bound: some of its runs hit the limit.", TEXT));
    }
    return chart;
  }

  /** A line joins the sizes of one family, and breaks before the next. */
  private XYSeries line(Configuration configuration) {
    XYSeries line = new XYSeries(configuration.label());
    for (int x = 0; x < classes.size(); x++) {
      if (x > 0 && !classes.get(x).family().equals(classes.get(x - 1).family())) {
        line.add(x - 0.5, null);
      }
      line.add(x, sample(configuration, x).map(this::height).orElse(null));
    }
    return line;
  }

  private Optional<Sample> sample(Configuration configuration, int x) {
    ProblemClass problems = classes.get(x);
    return samples.stream()
        .filter(one -> one.configuration().equals(configuration) && one.problems().equals(problems))
        .findFirst();
  }

  /** At least 1, since a log scale cannot show zero. */
  private double height(Sample sample) {
    return Math.max(1, sample.statistics(measure).getAverage());
  }

  private ValueAxis classAxis() {
    int folder = ProblemClass.sharedFolder(classes).length();
    boolean oneFamily = classes.stream().map(ProblemClass::family).distinct().count() == 1;
    String[] labels =
        classes.stream()
            .map(one -> oneFamily ? Integer.toString(one.variables()) : label(one, folder))
            .toArray(String[]::new);
    SymbolAxis axis = new SymbolAxis(oneFamily ? "variables" : "class (variables)", labels);
    axis.setGridBandsVisible(false);
    axis.setVerticalTickLabels(!oneFamily);
    return styled(axis);
  }

  private static String label(ProblemClass problems, int folder) {
    String name = problems.name().substring(folder);
    int excess = name.length() - MAX_LABEL_LENGTH;
    return (excess > 0 ? "…" + name.substring(excess) : name) + " (" + problems.variables() + ")";
  }

  private ValueAxis measureAxis() {
    DoubleSummaryStatistics heights =
        samples.stream().mapToDouble(this::height).summaryStatistics();
    LogAxis axis = new LogAxis(measure.title() + " (log scale)");
    axis.setRange(
        Math.pow(10, Math.floor(Math.log10(heights.getMin()))) / HEADROOM,
        Math.pow(10, Math.floor(Math.log10(heights.getMax())) + 1) * HEADROOM);
    axis.setTickUnit(new NumberTickUnit(1, NumberFormat.getIntegerInstance(Locale.ROOT), 9));
    axis.setNumberFormatOverride(NumberFormat.getIntegerInstance(Locale.ROOT));
    axis.setMinorTickCount(9);
    return styled(axis);
  }

  private static ValueAxis styled(ValueAxis axis) {
    axis.setLabelFont(TEXT);
    axis.setTickLabelFont(TEXT.deriveFont(12f));
    return axis;
  }

  private XYLineAndShapeRenderer renderer(XYSeriesCollection lines) {
    XYLineAndShapeRenderer renderer =
        new XYLineAndShapeRenderer() {
          private static final long serialVersionUID = 1L;

          @Override
          public Paint getItemFillPaint(int line, int point) {
            Optional<Sample> sample =
                sample(configurations.get(line), (int) lines.getXValue(line, point));
            return sample.filter(one -> one.stopped() > 0).isPresent()
                ? Color.WHITE
                : getItemPaint(line, point);
          }
        };
    renderer.setUseFillPaint(true);
    renderer.setDefaultOutlineStroke(new BasicStroke(2));
    renderer.setAutoPopulateSeriesOutlineStroke(false);
    List<?> algorithms = configurations.stream().map(Configuration::algorithm).distinct().toList();
    for (int line = 0; line < configurations.size(); line++) {
      Configuration configuration = configurations.get(line);
      Color colour =
          new Color(COLOURS.get(algorithms.indexOf(configuration.algorithm()) % COLOURS.size()));
      float[] dashes = configuration.thresholds() ? null : new float[] {5, 5};
      renderer.setSeriesPaint(line, colour);
      renderer.setSeriesFillPaint(line, colour);
      renderer.setSeriesShape(
          line,
          configuration.thresholds()
              ? new Ellipse2D.Double(-5, -5, 10, 10)
              : new Rectangle(-4, -4, 8, 8));
      renderer.setSeriesStroke(
          line, new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    }
    renderer.setLegendLine(new Line2D.Double(-16, 0, 16, 0));
    return renderer;
  }
}
