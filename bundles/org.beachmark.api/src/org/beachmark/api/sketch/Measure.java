package org.beachmark.api.sketch;

import java.util.List;

/**
 * A value that a sketch shows, such as "2c = 20".
 *
 * @param symbol its name in the drawing
 * @param value its present value
 * @param unit such as {@code mm}; empty if it has none
 * @param keys those of the model that set it. It is marked while one of them is edited. The key of
 *     a nested model follows its owner's and a dot, as in {@code weld.length}
 * @since 1.2
 */
public record Measure(String symbol, double value, String unit, List<String> keys) {
  private static final String MILLIMETRES = "mm";

  /** Copies the keys. */
  public Measure {
    keys = List.copyOf(keys);
  }

  /** A length in mm, with the key that sets it and any alternatives to that key. */
  public static Measure length(String symbol, double millimetres, String... keys) {
    return new Measure(symbol, millimetres, MILLIMETRES, List.of(keys));
  }

  /** Whether it is a length in mm, which a sketch writes without its unit. */
  public boolean isLength() {
    return unit.equals(MILLIMETRES);
  }

  /** A nested model's measure, for the sketch of the model that holds it under that key. */
  public Measure below(String key) {
    return new Measure(symbol, value, unit, keys.stream().map(own -> key + "." + own).toList());
  }
}
