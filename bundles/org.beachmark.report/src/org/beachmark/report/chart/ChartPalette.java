package org.beachmark.report.chart;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The colours of a chart.
 *
 * @param paper the ground
 * @param ink text and targets
 * @param grid the grid lines
 * @param outline the frame
 * @param series one for each series, in order
 * @param heat those of a heat map, from its lowest value to its highest
 */
public record ChartPalette(
    Color paper, Color ink, Color grid, Color outline, List<Color> series, List<Color> heat) {
  /**
   * For paper and files. The series have Okabe and Ito's colours, which the colour-blind can tell
   * apart.
   */
  public static final ChartPalette LIGHT =
      new ChartPalette(
          Color.WHITE,
          new Color(0x30363D),
          new Color(0xE3E6EA),
          new Color(0xAFB8C1),
          colours(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000),
          colours(0xC6E2F3, 0x3C93C9, 0x08305B));

  /** For a dark desktop: the same hues, lighter. */
  public static final ChartPalette DARK =
      new ChartPalette(
          new Color(0x24272B),
          new Color(0xE6E9EC),
          new Color(0x363B41),
          new Color(0x59626C),
          colours(0x62B8F0, 0xFF9552, 0x4CCB9E, 0xE59BC4, 0xF0D442, 0xA99BF5, 0xFFFFFF),
          colours(0x27506E, 0x4BA3DC, 0xFFF3B8));

  /** The colour of a series; they repeat. */
  Color ofSeries(int index) {
    return series.get(index % series.size());
  }

  /** The colour at a share of the way from a heat map's lowest value to its highest. */
  Color ofHeat(double share) {
    double place = Math.max(0, Math.min(1, share)) * (heat.size() - 1);
    int below = Math.min((int) place, heat.size() - 2);
    float[] low = heat.get(below).getRGBColorComponents(null);
    float[] high = heat.get(below + 1).getRGBColorComponents(null);
    int[] mixed =
        IntStream.range(0, 3)
            .map(i -> (int) Math.round(255 * (low[i] + (high[i] - low[i]) * (place - below))))
            .toArray();
    return new Color(mixed[0], mixed[1], mixed[2]);
  }

  private static List<Color> colours(int... rgb) {
    return Arrays.stream(rgb).mapToObj(Color::new).toList();
  }
}
