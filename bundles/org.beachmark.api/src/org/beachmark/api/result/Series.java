package org.beachmark.api.result;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** One line, set of points, band or set of bars in a chart. Points that are not finite are gaps. */
public final class Series {
  /** How a series is drawn. Later releases may add styles. */
  public enum Style {
    /** A solid line. */
    LINE,
    /** A dashed line, for a target or a limit. */
    DASHED,
    /** Markers. */
    POINTS,
    /** A filled outline, such as a confidence band, in the colour of the series before it. */
    AREA,
    /** Horizontal bars with names. */
    BARS
  }

  private static final int CURVE_POINTS = 200;
  private final String name;
  private final Style style;
  private final double[] x;
  private final double[] y;
  private final List<String> labels;

  private Series(String name, Style style, double[] x, double[] y, List<String> labels) {
    if (x.length != y.length) {
      throw new IllegalArgumentException("series " + name + " has unequal coordinates");
    }
    this.name = name;
    this.style = style;
    this.x = x.clone();
    this.y = y.clone();
    this.labels = List.copyOf(labels);
  }

  /** A series through the given points. */
  public static Series of(String name, Style style, double[] x, double[] y) {
    return new Series(name, style, x, y, List.of());
  }

  /** A series with a point for each item. */
  public static <T> Series of(
      String name, Style style, List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
    return of(
        name,
        style,
        items.stream().mapToDouble(x).toArray(),
        items.stream().mapToDouble(y).toArray());
  }

  /** The graph of a function, at points that are evenly spaced on the given axis. */
  public static Series curve(
      String name, Axis axis, double from, double to, DoubleUnaryOperator f) {
    double[] x = new double[CURVE_POINTS + 1];
    Arrays.setAll(
        x,
        i ->
            axis.logarithmic()
                ? from * Math.pow(to / from, (double) i / CURVE_POINTS)
                : from + (to - from) * i / CURVE_POINTS);
    return of(name, Style.LINE, x, Arrays.stream(x).map(f).toArray());
  }

  /** The band between two lines. */
  public static Series band(String name, double[] x, double[] low, double[] high) {
    int[] kept =
        IntStream.range(0, x.length)
            .filter(i -> Double.isFinite(x[i] + low[i] + high[i]))
            .toArray();
    double[] aroundX = new double[2 * kept.length];
    double[] aroundY = new double[2 * kept.length];
    for (int i = 0; i < kept.length; i++) {
      int back = aroundX.length - 1 - i;
      aroundX[i] = x[kept[i]];
      aroundX[back] = x[kept[i]];
      aroundY[i] = low[kept[i]];
      aroundY[back] = high[kept[i]];
    }
    return of(name, Style.AREA, aroundX, aroundY);
  }

  /** Bars whose lengths lie along the x axis, the first at the top. */
  public static Series bars(String name, List<String> labels, double[] lengths) {
    return new Series(
        name,
        Style.BARS,
        lengths,
        IntStream.range(0, labels.size()).asDoubleStream().toArray(),
        labels);
  }

  /** The same series under another name. */
  public Series named(String other) {
    return new Series(other, style, x, y, labels);
  }

  /** The same points in another style. */
  public Series styled(Style other) {
    return new Series(name, other, x, y, labels);
  }

  /** The same series with x and y exchanged. */
  public Series transposed() {
    return new Series(name, style, y, x, labels);
  }

  /** Its name in the legend. */
  public String name() {
    return name;
  }

  /** How it is drawn. */
  public Style style() {
    return style;
  }

  /** The number of points. */
  public int size() {
    return x.length;
  }

  /** A point's abscissa. */
  public double x(int point) {
    return x[point];
  }

  /** A point's ordinate. */
  public double y(int point) {
    return y[point];
  }

  /** The names of the bars; empty for other styles. */
  public List<String> labels() {
    return labels;
  }
}
