package org.beachmark.spectra;

import java.util.List;

/** The fatigue load models of EN 1991-2. */
public enum LoadModel {
  /** Model 3: one vehicle of four axles. */
  FLM3,
  /** Model 3 with its second vehicle, 40 m behind the first from centre to centre. */
  FLM3_PAIR,
  /** Model 4, long-distance traffic. */
  FLM4_LONG,
  /** Model 4, medium-distance traffic. */
  FLM4_MEDIUM,
  /** Model 4, local traffic. */
  FLM4_LOCAL;

  List<Vehicle> vehicles() {
    return switch (this) {
      case FLM3 -> List.of(Vehicle.of(1, 120, 1.2, 120, 6, 120, 1.2, 120));
      case FLM3_PAIR ->
          List.of(
              Vehicle.of(
                  1, 120, 1.2, 120, 6, 120, 1.2, 120, 40 - 8.4, 36, 1.2, 36, 6, 36, 1.2, 36));
      case FLM4_LONG -> lorries(20, 5, 50, 15, 10);
      case FLM4_MEDIUM -> lorries(40, 10, 30, 15, 5);
      case FLM4_LOCAL -> lorries(80, 5, 5, 5, 5);
    };
  }

  private static List<Vehicle> lorries(double... shares) {
    return List.of(
        Vehicle.of(shares[0], 70, 4.5, 130),
        Vehicle.of(shares[1], 70, 4.2, 120, 1.3, 120),
        Vehicle.of(shares[2], 70, 3.2, 150, 5.2, 90, 1.3, 90, 1.3, 90),
        Vehicle.of(shares[3], 70, 3.4, 140, 6, 90, 1.8, 90),
        Vehicle.of(shares[4], 70, 4.8, 130, 3.6, 90, 4.4, 80, 1.3, 80));
  }
}
