package org.beachmark.ui.widgets;

import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.widgets.Display;

/** The workbench's colours and fonts. */
public final class Theme {
  /** Whether the desktop is dark, which is told once, at the start. */
  public static final boolean DARK =
      Display.getCurrent().getSystemColor(SWT.COLOR_WIDGET_BACKGROUND).getRGB().getHSB()[2] < 0.5;

  public static final Color PAPER = colour(0xFFFFFF, 0x24272B);
  public static final Color CANVAS = colour(0xF6F8FA, 0x1C1E21);
  public static final Color INK = colour(0x1F2328, 0xE6E9EC);
  public static final Color QUIET = colour(0x57606A, 0xA6AFB9);
  public static final Color LINE = colour(0xAFB8C1, 0x59626C);
  public static final Color RULE = colour(0xDDE2E7, 0x3A4047);
  public static final Color WIRE = colour(0x7D8894, 0x838E9A);
  public static final Color ACCENT = colour(0x0072B2, 0x62B8F0);
  public static final Color GOOD = colour(0x007A5A, 0x4CCB9E);
  public static final Color WARNING = colour(0x9A5B00, 0xE8B04A);
  public static final Color ERROR = colour(0xC42B1C, 0xFF8A7D);
  public static final Color ACCENT_GROUND = colour(0xDDEEF8, 0x1F3B50);
  public static final Color GOOD_GROUND = colour(0xE2F5EE, 0x173A2F);
  public static final Color WARNING_GROUND = colour(0xFFF4D6, 0x41351A);
  public static final Color ERROR_GROUND = colour(0xFFEBE9, 0x4A2422);

  private Theme() {}

  /** The system's font, scaled. It is shared, so do not dispose of it. */
  public static Font font(double scale, boolean bold) {
    String key = "beachmark " + scale + bold;
    FontRegistry fonts = JFaceResources.getFontRegistry();
    if (!fonts.hasValueFor(key)) {
      FontData system = Display.getCurrent().getSystemFont().getFontData()[0];
      fonts.put(
          key,
          new FontData[] {
            new FontData(
                system.getName(),
                (int) Math.round(system.getHeight() * scale),
                bold ? SWT.BOLD : SWT.NORMAL)
          });
    }
    return fonts.get(key);
  }

  private static Color colour(int light, int dark) {
    int rgb = DARK ? dark : light;
    return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
  }
}
