package org.beachmark.ui.widgets;

import org.beachmark.report.Standing;
import org.eclipse.swt.graphics.Color;

/** The colours of a verdict. */
public final class Tones {
  private Tones() {}

  /** The colour of its sign and its words. */
  public static Color ink(Standing.Tone tone) {
    return switch (tone) {
      case GOOD -> Theme.GOOD;
      case NEUTRAL -> Theme.INK;
      case CAUTION -> Theme.WARNING;
      case BAD -> Theme.ERROR;
    };
  }

  /** The colour behind them. */
  public static Color ground(Standing.Tone tone) {
    return switch (tone) {
      case GOOD -> Theme.GOOD_GROUND;
      case NEUTRAL -> Theme.CANVAS;
      case CAUTION -> Theme.WARNING_GROUND;
      case BAD -> Theme.ERROR_GROUND;
    };
  }
}
