package org.beachmark.ui.diagram;

import java.util.List;
import java.util.function.Predicate;
import org.beachmark.report.Standing;
import org.beachmark.ui.widgets.Fonts;
import org.beachmark.ui.widgets.Icons;
import org.beachmark.ui.widgets.Theme;
import org.beachmark.ui.widgets.Tones;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Path;

/** Paints a diagram. */
public record DiagramPainter(GC gc, Diagram diagram) {
  private static final int ROUNDING = 8;
  private static final int BEND = 5;
  private static final int FAINT = 70;
  private static final int OPAQUE = 255;

  /** Paints the wires and the nodes. Those that are not enabled are faint. */
  public void paint(List<String> selected, Predicate<List<String>> enabled) {
    gc.setAntialias(SWT.ON);
    // The wires of the selected node come last, so that they lie on top.
    for (boolean strong : new boolean[] {false, true}) {
      diagram.wires().stream()
          .filter(wire -> strong == (wire.from().equals(selected) || wire.to().equals(selected)))
          .forEach(wire -> drawWire(wire.corners(), strong));
    }
    for (Diagram.Box box : diagram.boxes()) {
      gc.setAlpha(enabled.test(box.path()) ? OPAQUE : FAINT);
      drawFrame(box, box.path().equals(selected));
      drawText(box);
      drawPorts(box, selected);
    }
    gc.setAlpha(OPAQUE);
  }

  /** Draws the wire that is being pulled from a node. */
  public void drawLooseWire(Diagram.Box from, int x, int y) {
    gc.setForeground(Theme.ACCENT);
    gc.setLineWidth(2);
    gc.drawLine(from.right(), from.outputY(), x, y);
    drawPort(x, y, Theme.ACCENT, true);
  }

  private void drawWire(List<Diagram.Spot> corners, boolean strong) {
    Path path = new Path(gc.getDevice());
    path.moveTo(corners.get(0).x(), corners.get(0).y());
    for (int i = 1; i < corners.size() - 1; i++) {
      Diagram.Spot corner = corners.get(i);
      Diagram.Spot before = toward(corner, corners.get(i - 1));
      Diagram.Spot after = toward(corner, corners.get(i + 1));
      path.lineTo(before.x(), before.y());
      path.quadTo(corner.x(), corner.y(), after.x(), after.y());
    }
    Diagram.Spot end = corners.get(corners.size() - 1);
    path.lineTo(end.x(), end.y());
    gc.setForeground(strong ? Theme.ACCENT : Theme.WIRE);
    gc.setLineWidth(strong ? 2 : 1);
    gc.drawPath(path);
    path.dispose();
  }

  /** Where the rounding of a corner ends, on the way to its neighbour. */
  private static Diagram.Spot toward(Diagram.Spot corner, Diagram.Spot next) {
    return new Diagram.Spot(
        corner.x() + Math.max(-BEND, Math.min(BEND, (next.x() - corner.x()) / 2)),
        corner.y() + Math.max(-BEND, Math.min(BEND, (next.y() - corner.y()) / 2)));
  }

  private void drawFrame(Diagram.Box box, boolean selected) {
    SetCard set = box.set();
    Standing.Tone tone = set.card().status().tone();
    gc.setBackground(Theme.PAPER);
    gc.fillRoundRectangle(box.x(), box.y(), set.width(), set.height(), ROUNDING, ROUNDING);
    if (set.statusTop() < set.height()) {
      int top = box.y() + set.statusTop();
      gc.setBackground(Tones.ground(tone));
      gc.fillRoundRectangle(box.x(), top, set.width(), box.bottom() - top, ROUNDING, ROUNDING);
      gc.fillRectangle(box.x(), top, set.width(), ROUNDING);
    }
    if (!set.portLevels().isEmpty()) {
      int rule =
          box.y()
              + set.lines().stream()
                  .filter(line -> line.part().isPort())
                  .findFirst()
                  .orElseThrow()
                  .y()
              - 4;
      gc.setBackground(Theme.RULE);
      gc.fillRectangle(box.x(), rule, set.width(), 1);
    }
    Color unselected = tone == Standing.Tone.NEUTRAL ? Theme.LINE : Tones.ink(tone);
    gc.setForeground(selected ? Theme.ACCENT : unselected);
    gc.setLineWidth(selected ? 2 : 1);
    gc.drawRoundRectangle(box.x(), box.y(), set.width(), set.height(), ROUNDING, ROUNDING);
  }

  private void drawText(Diagram.Box box) {
    NodeCard card = box.set().card();
    for (SetCard.Line line : box.set().lines()) {
      gc.setFont(Fonts.of(line.face()));
      gc.setForeground(colourOf(line.part(), card));
      gc.drawString(line.text(), box.x() + line.x(), box.y() + line.y(), true);
    }
    drawIcon(box, SetCard.Part.TITLE, Icons.ofKind(card.kind()));
    drawIcon(box, SetCard.Part.MARK, Icons.WARNING.image());
  }

  private static Color colourOf(SetCard.Part part, NodeCard card) {
    return switch (part) {
      case TITLE, TYPE, PORT -> Theme.INK;
      case VALUES, EMPTY_PORT -> Theme.QUIET;
      case MISSING_PORT -> Theme.ERROR;
      case MARK -> Theme.WARNING;
      case STATUS -> Tones.ink(card.status().tone());
    };
  }

  /** Draws an icon before the first line of a part, if the node has that. */
  private void drawIcon(Diagram.Box box, SetCard.Part part, Image icon) {
    box.set().lines().stream()
        .filter(line -> line.part() == part)
        .findFirst()
        .ifPresent(line -> gc.drawImage(icon, box.x() + SetCard.PADDING, box.y() + line.y()));
  }

  /** An empty port is hollow. */
  private void drawPorts(Diagram.Box box, List<String> selected) {
    NodeCard card = box.set().card();
    boolean isSelected = box.path().equals(selected);
    for (int i = 0; i < card.ports().size(); i++) {
      NodeCard.Port port = card.ports().get(i);
      Color colour = isSelected || port.sources().contains(selected) ? Theme.ACCENT : Theme.WIRE;
      drawPort(
          box.x(),
          box.y() + box.set().portLevels().get(i),
          port.required() ? Theme.ERROR : colour,
          !port.sources().isEmpty());
    }
    if (card.hasOutput()) {
      boolean feeds = diagram.wires().stream().anyMatch(wire -> wire.from().equals(box.path()));
      drawPort(box.right(), box.outputY(), isSelected ? Theme.ACCENT : Theme.WIRE, feeds);
    }
  }

  private void drawPort(int x, int y, Color colour, boolean filled) {
    int radius = Diagram.PORT_RADIUS;
    gc.setLineWidth(1);
    gc.setForeground(colour);
    gc.setBackground(filled ? colour : Theme.PAPER);
    gc.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
    gc.drawOval(x - radius, y - radius, 2 * radius, 2 * radius);
  }
}
