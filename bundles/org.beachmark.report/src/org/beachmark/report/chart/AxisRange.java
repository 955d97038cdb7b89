package org.beachmark.report.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Series;

/**
 * The part of an axis that is shown.
 *
 * @param from its low end
 * @param to its high end
 * @param logarithmic whether the scale is logarithmic
 */
public record AxisRange(double from, double to, boolean logarithmic) {
  private static final int MOST_DECADES = 14;

  /** The smallest share of a chart's span that can be zoomed to. */
  private static final double NARROWEST = 1e-4;

  /** The span that holds a chart's points along x or y, with a little room. */
  public static AxisRange of(Chart chart, boolean alongX) {
    boolean log = (alongX ? chart.x() : chart.y()).logarithmic();
    DoubleSummaryStatistics all =
        chart.series().stream()
            .flatMapToDouble(series -> drawnValues(chart, series, alongX))
            .map(value -> log ? Math.log10(value) : value)
            .summaryStatistics();
    if (chart.series().stream().anyMatch(series -> series.style() == Series.Style.BARS)) {
      if (!alongX) {
        all.accept(all.getCount() > 0 ? all.getMin() - 0.4 : 0);
        all.accept(all.getMax() + 0.4);
      } else {
        // Bars start at zero, or on a logarithmic axis a decade short of the shortest.
        all.accept(log && all.getCount() > 0 ? all.getMin() - 1 : 0);
      }
    }
    double low = 0;
    double high = 1;
    if (all.getCount() > 0) {
      high = all.getMax();
      low = log ? Math.max(all.getMin(), high - MOST_DECADES) : all.getMin();
    }
    double room = margin(low, high, log);
    return log
        ? new AxisRange(Math.pow(10, low - room), Math.pow(10, high + room), true)
        : new AxisRange(low == 0 && high > 0 ? 0 : low - room, high + room, false);
  }

  /** Whether a point can be placed on the chart's axes. */
  public static boolean isDrawn(Chart chart, Series series, int point) {
    return Double.isFinite(series.x(point) + series.y(point))
        && (series.x(point) > 0 || !chart.x().logarithmic())
        && (series.y(point) > 0 || !chart.y().logarithmic());
  }

  /** The value at a share of the way along. */
  public double at(double share) {
    return logarithmic ? from * Math.pow(to / from, share) : from + (to - from) * share;
  }

  /** The share of the way at which a value lies. */
  public double share(double value) {
    return logarithmic
        ? Math.log(value / from) / Math.log(to / from)
        : (value - from) / (to - from);
  }

  /**
   * The part between two shares, which may lie outside this span. It is moved and cut to stay
   * within the whole, and is never too narrow to draw.
   */
  public AxisRange part(double first, double second, AxisRange whole) {
    double start = whole.share(from);
    double length = whole.share(to) - start;
    double width = Math.max(NARROWEST, length * Math.abs(second - first));
    if (!(width < 1)) {
      return whole;
    }
    double middle = start + length * (first + second) / 2;
    double low = Math.max(0, Math.min(1 - width, middle - width / 2));
    AxisRange part =
        new AxisRange(
            Math.max(whole.from, whole.at(low)),
            Math.min(whole.to, whole.at(low + width)),
            logarithmic);
    // The ticks of a narrower span would all read the same.
    return part.to - part.from > 1e-6 * Math.abs(part.to) ? part : this;
  }

  /** Round values, at most about so many: on a logarithmic axis at 1, 2, 5 and the decades. */
  public List<Double> ticks(int most) {
    double decades = Math.log10(to / from);
    DoubleStream values =
        logarithmic && decades > 0.8
            ? decadeTicks(decades, most)
            : evenTicks(logarithmic ? Math.max(4, most / 2) : most);
    return values.filter(value -> value >= from && value <= to).boxed().toList();
  }

  private DoubleStream decadeTicks(double decades, int most) {
    double[] multiples = 3 * decades <= most + 1 ? new double[] {1, 2, 5} : new double[] {1};
    int every = (int) Math.ceil(decades / most);
    DoubleStream.Builder ticks = DoubleStream.builder();
    for (int decade = (int) Math.floor(Math.log10(from));
        decade <= (int) Math.log10(to) + 1;
        decade++) {
      if (decade % every == 0) {
        for (double multiple : multiples) {
          ticks.add(multiple * Math.pow(10, decade));
        }
      }
    }
    return ticks.build();
  }

  private DoubleStream evenTicks(int most) {
    double rough = (to - from) / most;
    double unit = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        DoubleStream.of(1, 2, 5, 10)
            .map(multiple -> multiple * unit)
            .filter(candidate -> candidate >= rough)
            .findFirst()
            .orElse(10 * unit);
    return LongStream.rangeClosed((long) Math.floor(from / step), (long) Math.ceil(to / step))
        .mapToDouble(i -> i * step);
  }

  private static DoubleStream drawnValues(Chart chart, Series series, boolean alongX) {
    double reach = (alongX ? series.cellWidth() : series.cellHeight()) / 2;
    boolean log = (alongX ? chart.x() : chart.y()).logarithmic();
    DoubleStream middles =
        IntStream.range(0, series.size())
            .filter(i -> isDrawn(chart, series, i))
            .mapToDouble(alongX ? series::x : series::y);
    return reach == 0
        ? middles
        : middles
            .flatMap(middle -> DoubleStream.of(middle - reach, middle + reach))
            .filter(edge -> !log || edge > 0);
  }

  /**
   * The room at each end. Points that all have one value need some too, or the axis has no length.
   */
  private static double margin(double low, double high, boolean log) {
    if (high - low > 1e-9 * Math.abs(high)) {
      return 0.04 * (high - low);
    }
    return log ? 0.3 : Math.max(0.1 * Math.abs(high), high == 0 ? 1 : 0);
  }
}
