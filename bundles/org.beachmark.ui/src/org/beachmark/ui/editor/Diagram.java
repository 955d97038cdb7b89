package org.beachmark.ui.editor;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.beachmark.study.library.Descriptor;
import org.beachmark.ui.model.NodePaths;
import org.beachmark.ui.model.Pipeline;
import org.beachmark.ui.model.ResolvedNode;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.widgets.Theme;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Places and paints the nodes of a pipeline. */
final class Diagram {
  private static final int MARGIN = 12;
  private static final int GAP = 8;
  private static final int PORT_RADIUS = 4;
  private final StudyDocument document;
  private final Map<List<String>, Rectangle> boxes = new LinkedHashMap<>();
  private final Point size;
  private final int lineHeight;

  /** Lays it out for a view of the given size, which it fills or exceeds. */
  Diagram(StudyDocument document, Rectangle view, int lineHeight) {
    this.document = document;
    this.lineHeight = lineHeight;
    List<List<List<String>>> columns = document.pipeline().columns();
    int count = Math.max(1, columns.size());
    int columnGap = view.width > 900 ? 64 : 30;
    int width =
        Math.max(150, Math.min(290, (view.width - 2 * MARGIN - columnGap * (count - 1)) / count));
    int height = 4 * lineHeight + 12;
    int rows = columns.stream().mapToInt(List::size).max().orElse(0);
    int rowPitch = height + (rows * (height + 3 * GAP) < view.height ? 2 * GAP : GAP);
    size =
        new Point(
            2 * MARGIN + count * width + (count - 1) * columnGap,
            2 * MARGIN + rows * rowPitch - GAP);
    int left = MARGIN + Math.max(0, view.width - size.x) / 2;
    int middle = size.y / 2;
    for (int column = 0; column < columns.size(); column++) {
      int top = Math.max(MARGIN, middle - (columns.get(column).size() * rowPitch - GAP) / 2);
      for (List<String> path : columns.get(column)) {
        boxes.put(
            path,
            new Rectangle(
                left + column * (width + columnGap),
                top + columns.get(column).indexOf(path) * rowPitch,
                width,
                height));
      }
    }
  }

  Point size() {
    return size;
  }

  Map<List<String>, Rectangle> boxes() {
    return boxes;
  }

  Optional<List<String>> at(int x, int y) {
    return boxes.keySet().stream()
        .filter(
            path ->
                boxes.get(path).contains(x, y) || boxes.get(path).contains(x - 2 * PORT_RADIUS, y))
        .findFirst();
  }

  /** The nearest node in a direction. */
  Optional<List<String>> beside(List<String> path, int dx, int dy) {
    Rectangle from = boxes.get(path);
    return boxes.keySet().stream()
        .filter(other -> liesInDirection(from, boxes.get(other), dx, dy))
        .min(Comparator.comparingInt(other -> distance(from, boxes.get(other))));
  }

  /** Paints the links and the nodes. Nodes that a dragged one does not fit are faint. */
  void paint(GC gc, List<String> selected, Predicate<List<String>> enabled) {
    gc.setAntialias(SWT.ON);
    // The links of the selected node come last, so that they lie on top.
    for (boolean strong : new boolean[] {false, true}) {
      for (Pipeline.Link link : document.pipeline().links()) {
        if (strong == link.touches(selected)) {
          Rectangle to = boxes.get(link.to());
          drawLink(gc, link.from(), new Point(to.x, to.y + to.height / 2), strong);
        }
      }
    }
    for (List<String> path : boxes.keySet()) {
      gc.setAlpha(enabled.test(path) ? 255 : 70);
      drawNode(gc, path, boxes.get(path), path.equals(selected));
    }
    gc.setAlpha(255);
  }

  void drawLink(GC gc, List<String> from, Point end, boolean strong) {
    Rectangle box = boxes.get(from);
    Point start = new Point(box.x + box.width, box.y + box.height / 2);
    float bend = Math.max(16, Math.abs(end.x - start.x) / 2f);
    org.eclipse.swt.graphics.Path curve = new org.eclipse.swt.graphics.Path(gc.getDevice());
    curve.moveTo(start.x, start.y);
    curve.cubicTo(start.x + bend, start.y, end.x - bend - 4, end.y, end.x - 6, end.y);
    gc.setForeground(strong ? Theme.ACCENT : Theme.LINE);
    gc.setBackground(gc.getForeground());
    gc.setLineWidth(strong ? 2 : 1);
    gc.drawPath(curve);
    gc.fillPolygon(new int[] {end.x, end.y, end.x - 7, end.y - 4, end.x - 7, end.y + 4});
    curve.dispose();
  }

  private static boolean liesInDirection(Rectangle from, Rectangle to, int dx, int dy) {
    return dx != 0 ? (to.x - from.x) * dx > 0 : to.x == from.x && (to.y - from.y) * dy > 0;
  }

  /** A step across weighs far more than one up or down, so that the nearest column wins. */
  private static int distance(Rectangle from, Rectangle to) {
    return 100 * Math.abs(to.x - from.x) + Math.abs(to.y - from.y);
  }

  private void drawNode(GC gc, List<String> path, Rectangle box, boolean selected) {
    ResolvedNode model = document.pipeline().nodes().get(path);
    StudyDocument.State state = document.state(path);
    drawFrame(gc, box, state, selected);
    int x = box.x + 8;
    int y = box.y + 5;
    int room = box.width - 16;
    String badge = badge(path, model, state);
    gc.setFont(Theme.font(0.8, false));
    int badgeWidth = gc.stringExtent(badge).x;
    gc.setForeground(Theme.of(state));
    gc.drawString(badge, x + room - badgeWidth, y + 2, true);
    drawText(
        gc, NodePaths.label(path), x, y, room - badgeWidth - 6, Theme.font(1, true), Theme.INK);
    drawText(gc, typeLabel(model), x, y + lineHeight + 2, room, Theme.font(0.9, false), Theme.INK);

    // The summary and the headline have a line each; one that is alone may take both lines.
    String headline = document.headline(path);
    String summary = document.pipeline().summary(path);
    boolean isAlone = headline.isEmpty() || summary.isEmpty();
    Font small = Theme.font(0.8, false);
    Color headlineColour = state == StudyDocument.State.READY ? Theme.ACCENT : Theme.of(state);
    String first = summary.isEmpty() ? headline : summary;
    Color firstColour = summary.isEmpty() ? headlineColour : Theme.QUIET;
    String rest = drawText(gc, first, x, y + 2 * lineHeight + 4, room, small, firstColour, isAlone);
    Color secondColour = headline.isEmpty() ? Theme.QUIET : headlineColour;
    drawText(gc, isAlone ? rest : headline, x, y + 3 * lineHeight + 2, room, small, secondColour);
  }

  /** Draws a node's box, with the port on its right that links start from. */
  private static void drawFrame(GC gc, Rectangle box, StudyDocument.State state, boolean selected) {
    Color unselected = state == StudyDocument.State.ERROR ? Theme.ERROR : Theme.LINE;
    gc.setBackground(Theme.PAPER);
    gc.fillRoundRectangle(box.x, box.y, box.width, box.height, 8, 8);
    gc.setForeground(selected ? Theme.ACCENT : unselected);
    gc.setLineWidth(selected ? 2 : 1);
    gc.drawRoundRectangle(box.x, box.y, box.width, box.height, 8, 8);
    int portX = box.x + box.width - PORT_RADIUS;
    int portY = box.y + box.height / 2 - PORT_RADIUS;
    gc.fillOval(portX, portY, 2 * PORT_RADIUS, 2 * PORT_RADIUS);
    gc.drawOval(portX, portY, 2 * PORT_RADIUS, 2 * PORT_RADIUS);
  }

  /** The word in a node's corner: its state if that matters, or else its kind in short. */
  private static String badge(List<String> path, ResolvedNode model, StudyDocument.State state) {
    if (NodePaths.isIn(path, "analyses") || state == StudyDocument.State.ERROR) {
      return Theme.word(state);
    }
    String kind = model.descriptor().map(Descriptor::kindLabel).orElse("");
    return kind.equals(NodePaths.label(path))
        ? ""
        : kind.replaceFirst("^(failure|growth|stress) (?=criterion|law|profile)", "");
  }

  private static String typeLabel(ResolvedNode model) {
    if (model.entry().isPresent()) {
      return model.entry().get().id();
    }
    String unknown = "Unknown: " + model.keys().text("type") + model.keys().text("use");
    return model.descriptor().map(known -> known.meta().label()).orElse(unknown);
  }

  private static void drawText(
      GC gc, String text, int x, int y, int room, Font font, Color colour) {
    drawText(gc, text, x, y, room, font, colour, false);
  }

  /** Draws what fits, and returns the rest if it is to go on in another line. */
  private static String drawText(
      GC gc, String whole, int x, int y, int room, Font font, Color colour, boolean wraps) {
    gc.setFont(font);
    gc.setForeground(colour);
    String text = whole.substring(0, Math.min(200, whole.length())).replace('\n', ' ');
    int fits = text.length();
    while (fits > 0
        && gc.stringExtent(text.substring(0, fits) + (fits < text.length() ? "…" : "")).x > room) {
      fits = Math.min(fits - 1, room / 4);
    }
    int cut = wraps && fits < text.length() ? lineBreak(text, fits) : fits;
    gc.drawString(text.substring(0, cut) + (cut < text.length() && !wraps ? "…" : ""), x, y, true);
    return text.substring(cut).strip();
  }

  /** Where to break a line: after a comma in its second half, or else at its last space. */
  private static int lineBreak(String text, int fits) {
    int space = text.lastIndexOf(' ', fits);
    int comma = text.lastIndexOf(", ", fits);
    if (space <= 0) {
      return fits;
    }
    return comma > fits / 2 ? comma + 1 : space;
  }
}
