package org.beachmark.ui.widgets;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.beachmark.ui.text.Face;
import org.beachmark.ui.text.Measure;
import org.beachmark.ui.text.Span;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Widget;

/** The font of each face, and the size of text in it. Keep one for as long as its widget lives. */
public final class Fonts implements Measure {
  private static final int MOST_REMEMBERED = 20_000;

  private final GC gc;
  private final Map<Span, Integer> widths = new HashMap<>();
  private final Map<Face, Integer> heights = new EnumMap<>(Face.class);

  /** Measures for a widget. */
  public Fonts(Widget owner) {
    Image scrap = new Image(owner.getDisplay(), 1, 1);
    gc = new GC(scrap);
    owner.addListener(
        SWT.Dispose,
        event -> {
          gc.dispose();
          scrap.dispose();
        });
  }

  /** The font of a face. It is shared, so do not dispose of it. */
  public static Font of(Face face) {
    return switch (face) {
      case PLAIN -> Theme.font(1, false);
      case BOLD -> Theme.font(1, true);
      case ITALIC -> JFaceResources.getFontRegistry().getItalic(JFaceResources.DEFAULT_FONT);
      case CODE -> JFaceResources.getTextFont();
      case SMALL -> Theme.font(0.9, false);
      case TITLE -> Theme.font(1.8, true);
      case HEADING -> Theme.font(1.35, true);
      case SUBHEADING -> Theme.font(1.1, true);
    };
  }

  @Override
  public int width(String text, Face face) {
    if (widths.size() > MOST_REMEMBERED) {
      widths.clear();
    }
    return widths.computeIfAbsent(new Span(text, face), span -> extent(text, face).x);
  }

  @Override
  public int height(Face face) {
    return heights.computeIfAbsent(face, unknown -> extent("Xg", face).y);
  }

  private Point extent(String text, Face face) {
    gc.setFont(of(face));
    return gc.stringExtent(text);
  }
}
