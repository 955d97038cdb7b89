package org.beachmark.api.result;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One line, band, or set of points, bars or cells in a chart. Points that are not finite are gaps.
 */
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
    BARS,
    /**
     * A heat map: cells about the points, coloured by their values.
     *
     * @since 1.2
     */
    CELLS
  }

  private static final int CURVE_POINTS = 200;
  private final String name;
  private final Style style;
  private final double[] x;
  private final double[] y;
  private final List<String> labels;
  private final Cells cells;

  /** The values of a heat map, and the size of its cells. Other styles have no values. */
  private record Cells(double[] values, double width, double height) {
    static final Cells NONE = new Cells(new double[0], 0, 0);
  }

  private Series(
      String name, Style style, double[] x, double[] y, List<String> labels, Cells cells) {
    if (x.length != y.length) {
      throw new IllegalArgumentException("series " + name + " has unequal coordinates");
    }
    this.name = name;
    this.style = style;
    this.x = x.clone();
    this.y = y.clone();
    this.labels = List.copyOf(labels);
    this.cells = cells;
  }

  /** A series through the given points. */
  public static Series of(String name, Style style, double[] x, double[] y) {
    return new Series(name, style, x, y, List.of(), Cells.NONE);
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
        labels,
        Cells.NONE);
  }

  /**
   * A heat map, such as a rainflow matrix. A cell whose value is zero or not finite stays blank.
   *
   * @param name what the values are, such as "Cycles"
   * @param x the middle of each cell
   * @param y the middle of each cell
   * @param values one for each cell
   * @param width of every cell, along x
   * @param height of every cell, along y
   * @since 1.2
   */
  public static Series cells(
      String name, double[] x, double[] y, double[] values, double width, double height) {
    if (values.length != x.length) {
      throw new IllegalArgumentException("series " + name + " needs one value for each cell");
    }
    if (!(width > 0 && height > 0 && Double.isFinite(width + height))) {
      throw new IllegalArgumentException("series " + name + " needs cells of a positive size");
    }
    return new Series(name, Style.CELLS, x, y, List.of(), new Cells(values.clone(), width, height));
  }

  /** The same series under another name. */
  public Series named(String other) {
    return new Series(other, style, x, y, labels, cells);
  }

  /** The same points in another style. */
  public Series styled(Style other) {
    return new Series(name, other, x, y, labels, cells);
  }

  /** The same series with x and y exchanged. */
  public Series transposed() {
    return new Series(
        name, style, y, x, labels, new Cells(cells.values, cells.height, cells.width));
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

  /**
   * The value of a cell; one for a point that was given none.
   *
   * @since 1.2
   */
  public double value(int point) {
    return cells.values.length == 0 ? 1 : cells.values[point];
  }

  /**
   * The size of a cell along x; zero for other styles.
   *
   * @since 1.2
   */
  public double cellWidth() {
    return cells.width;
  }

  /**
   * The size of a cell along y; zero for other styles.
   *
   * @since 1.2
   */
  public double cellHeight() {
    return cells.height;
  }
}
