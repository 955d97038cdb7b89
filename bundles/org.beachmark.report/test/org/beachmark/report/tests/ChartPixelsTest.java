package org.beachmark.report.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.beachmark.api.result.Axis;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Series;
import org.beachmark.report.chart.AxisRange;
import org.beachmark.report.chart.ChartPalette;
import org.beachmark.report.chart.ChartRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each style of series leaves its colour where its values are, in the PNG and in the SVG. */
class ChartPixelsTest {
  private static final int WIDTH = 330;
  private static final int HEIGHT = 200;
  private static final Axis LINEAR = Axis.linear("x", "");

  /** A chart as it was drawn, whose pixels are found by the chart's values. */
  private record Drawn(Chart chart, BufferedImage image, Rectangle2D area) {
    Color at(double x, double y) {
      double up = AxisRange.of(chart, false).share(y);
      double down = chart.series().get(0).labels().isEmpty() ? 1 - up : up;
      double density = (double) image.getWidth() / WIDTH;
      return new Color(
          image.getRGB(
              (int)
                  (density * (area.getX() + area.getWidth() * AxisRange.of(chart, true).share(x))),
              (int) (density * (area.getY() + area.getHeight() * down))));
    }

    /** The ground, the grid and the text are grey, and the first series is blue. */
    boolean isBlueAt(double x, double y) {
      return at(x, y).getBlue() - at(x, y).getRed() > 25;
    }
  }

  private static List<Drawn> draw(Axis x, Axis y, Series... series) throws Exception {
    Chart chart = new Chart("Title", x, y, List.of(series));
    ChartRenderer png = new ChartRenderer(chart);
    ChartRenderer svg = new ChartRenderer(chart);
    ChartRenderer dark =
        new ChartRenderer(
            chart, AxisRange.of(chart, true), AxisRange.of(chart, false), ChartPalette.DARK);
    return List.of(
        new Drawn(
            chart, ImageIO.read(new ByteArrayInputStream(png.png(WIDTH, HEIGHT))), png.dataArea()),
        new Drawn(chart, SvgPicture.of(svg.svg(WIDTH, HEIGHT), WIDTH, HEIGHT), svg.dataArea()),
        new Drawn(chart, dark.image(WIDTH, HEIGHT, 1), dark.dataArea()));
  }

  private static double[] of(double... values) {
    return values;
  }

  /** The switch has no default, so a new style does not compile until it is tested here. */
  private static Series through30And30(Series.Style style) {
    return switch (style) {
      case LINE, POINTS -> Series.of("s", style, of(10, 30, 90), of(10, 30, 90));
      case DASHED -> Series.of("s", style, of(29.8, 90, 10), of(30, 30, 90));
      case AREA -> Series.band("s", of(10, 50), of(10, 10), of(50, 50));
      case BARS -> Series.of("s", style, of(50, 90), of(30, 28));
      case CELLS -> Series.cells("s", of(30, 80, 80), of(30, 30, 80), of(5, 1, 100), 20, 20);
    };
  }

  @ParameterizedTest
  @EnumSource(Series.Style.class)
  void everyStyleIsDrawnOnLinearAndLogarithmicAxes(Series.Style style) throws Exception {
    for (Axis axis : List.of(LINEAR, Axis.log("x", ""))) {
      // A band takes its colour from the series before it.
      Series[] series =
          style == Series.Style.AREA
              ? new Series[] {
                Series.of("", Series.Style.POINTS, of(90), of(90)), through30And30(style)
              }
              : new Series[] {through30And30(style)};
      for (Drawn drawn : draw(axis, axis, series)) {
        assertThat(drawn.isBlueAt(30.2, 30)).as("%s on %s", style, axis).isTrue();
        assertThat(drawn.isBlueAt(75, style == Series.Style.BARS ? 29 : 50)).isFalse();
      }
    }
  }

  @Test
  void namedBarsReachFromZeroToTheirValuesOnBothSides() throws Exception {
    for (Drawn drawn :
        draw(LINEAR, LINEAR, Series.bars("α", List.of("a", "b", "c"), of(0.8, -0.5, 0.2)))) {
      assertThat(List.of(drawn.isBlueAt(0.05, 0), drawn.isBlueAt(0.77, 0), drawn.isBlueAt(0.17, 2)))
          .containsOnly(true);
      assertThat(List.of(drawn.isBlueAt(-0.1, 0), drawn.isBlueAt(0.25, 2), drawn.isBlueAt(0.1, 1)))
          .containsOnly(false);
      assertThat(drawn.at(-0.45, 1).getRed() - drawn.at(-0.45, 1).getBlue()).isGreaterThan(100);
    }
  }

  @Test
  void twoSetsOfBarsDoNotHideEachOther() throws Exception {
    for (Drawn drawn :
        draw(
            LINEAR,
            LINEAR,
            Series.bars("one", List.of("a"), of(1)),
            Series.bars("two", List.of("a"), of(1)))) {
      assertThat(drawn.isBlueAt(0.5, -0.15)).isTrue();
      assertThat(drawn.at(0.5, 0.15).getRed() - drawn.at(0.5, 0.15).getBlue()).isGreaterThan(100);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"LINE", "DASHED", "POINTS"})
  void pointWithNoNeighbourIsSeen(Series.Style style) throws Exception {
    for (Drawn drawn : draw(Axis.log("x", ""), LINEAR, Series.of("s", style, of(2e6), of(3.8)))) {
      assertThat(drawn.isBlueAt(2e6, 3.8)).isTrue();
    }
  }

  @Test
  void cellsGrowDarkerWithTheirValuesAndEmptyOnesStayBlank() throws Exception {
    Drawn drawn =
        draw(
                LINEAR,
                LINEAR,
                Series.cells(
                    "Cycles",
                    of(1.1, 2.1, 3.1, 4.1),
                    of(1.1, 1.1, 1.1, 1.1),
                    of(1, 100, 1e4, 0),
                    1,
                    1))
            .get(0);
    assertThat(
            DoubleStream.of(3.1, 2.1, 1.1, 4.1).mapToObj(x -> drawn.at(x, 1.1).getGreen()).toList())
        .isSorted()
        .doesNotHaveDuplicates()
        .endsWith(255);
  }

  @Test
  void longLegendLeavesASmallChartRoomForItsData() throws Exception {
    Series[] many =
        IntStream.range(0, 20)
            .mapToObj(
                i ->
                    Series.of(
                        "A rather long name, number " + i, Series.Style.LINE, of(0, 1), of(0, i)))
            .toArray(Series[]::new);
    assertThat(draw(LINEAR, LINEAR, many).get(0).area().getHeight()).isGreaterThan(HEIGHT / 3.0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void zoomStaysWithinTheChartAndComesBackToIt(boolean logarithmic) {
    AxisRange whole = new AxisRange(0.5, 4000, logarithmic);
    Random random = new Random(1);
    AxisRange shown = whole;
    for (int i = 0; i < 2000; i++) {
      double first = 3 * random.nextDouble() - 1;
      shown = shown.part(first, first + (i % 200 < 100 ? 0.5 : 3) * random.nextDouble(), whole);
      assertThat(shown.from()).isGreaterThanOrEqualTo(whole.from());
      assertThat(shown.to()).isLessThanOrEqualTo(whole.to());
      assertThat(whole.share(shown.to()) - whole.share(shown.from())).isGreaterThan(0.99e-4);
      assertThat(shown.ticks(6)).isNotEmpty();
    }
    assertThat(shown.part(-1e5, 1e5, whole)).isEqualTo(whole);
  }
}
