package org.beachmark.ui.help;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.beachmark.ui.text.Face;
import org.beachmark.ui.text.Measure;
import org.beachmark.ui.text.Span;
import org.beachmark.ui.text.Widths;
import org.beachmark.ui.text.Wrapping;

/** Sets blocks as lines of a given width. A table's cells are wrapped, and parted by tabs. */
public final class Typesetter {
  /** The room between a shaded line's edge and its text. */
  static final int PADDING = 8;

  private static final int LIST_INDENT = 28;
  private static final int COLUMN_GAP = 18;

  private final Measure measure;
  private final Wrapping wrapping;
  private final int width;
  private final List<Line> lines = new ArrayList<>();

  /** What a line is part of, where that shows. */
  public enum Look {
    PLAIN,
    SHADED,
    FIRST_OF_ROW
  }

  /**
   * A line of text.
   *
   * @param block the index of its block
   * @param cells its text in parts, each of which starts at its stop
   * @param stops the distances from the left margin
   * @param spaceAbove the room between it and the line before
   */
  public record Line(
      int block, List<List<Span>> cells, List<Integer> stops, int spaceAbove, Look look) {}

  private Typesetter(Measure measure, int width) {
    this.measure = measure;
    this.width = width;
    wrapping = new Wrapping(measure);
  }

  /**
   * The lines of blocks. Only a listing's may be wider than the width, since they are to be copied.
   */
  public static List<Line> set(List<Block> blocks, Measure measure, int width) {
    Typesetter setter = new Typesetter(measure, width);
    for (int i = 0; i < blocks.size(); i++) {
      setter.add(i, blocks.get(i));
    }
    return setter.lines;
  }

  private void add(int index, Block block) {
    int gap = measure.height(Face.PLAIN) * 2 / 3;
    if (block instanceof Block.Heading heading) {
      addRow(
          index,
          List.of(heading.spans()),
          List.of(0),
          new int[] {width},
          index == 0 ? 0 : 2 * gap,
          Look.PLAIN);
    } else if (block instanceof Block.Paragraph paragraph) {
      addParagraph(index, paragraph, gap);
    } else if (block instanceof Block.Listing listing) {
      List<Integer> stops = List.of(listing.depth() * LIST_INDENT + PADDING);
      for (String text : listing.text().replace("\t", "    ").lines().toList()) {
        lines.add(
            new Line(index, List.of(List.of(new Span(text, Face.CODE))), stops, gap, Look.SHADED));
        gap = 0;
      }
    } else if (block instanceof Block.Grid grid) {
      addTable(index, grid.rows(), gap);
    } else {
      List<Span> caption = List.of(new Span(block.text(), Face.ITALIC));
      addRow(index, List.of(caption), List.of(0), new int[] {width}, gap, Look.PLAIN);
    }
  }

  private void addParagraph(int index, Block.Paragraph paragraph, int gap) {
    int indent = paragraph.depth() * LIST_INDENT;
    if (indent == 0) {
      addRow(index, List.of(paragraph.spans()), List.of(0), new int[] {width}, gap, Look.PLAIN);
      return;
    }
    addRow(
        index,
        List.of(List.of(new Span(paragraph.marker(), Face.PLAIN)), paragraph.spans()),
        List.of(indent - LIST_INDENT + 2, indent),
        new int[] {LIST_INDENT - 2, width - indent},
        gap / 2,
        Look.PLAIN);
  }

  private void addTable(int index, List<List<List<Span>>> rows, int gap) {
    int count = rows.get(0).size();
    int room = width - 2 * PADDING - (count - 1) * COLUMN_GAP;
    int[] least = new int[count];
    int[] wanted = new int[count];
    for (List<List<Span>> row : rows) {
      for (int i = 0; i < count; i++) {
        least[i] = Math.max(least[i], wrapping.widestWord(row.get(i)));
        wanted[i] = Math.max(wanted[i], wrapping.wholeWidth(row.get(i)));
      }
    }
    // Words are broken only where even they do not fit side by side.
    int[] widths = Widths.share(Widths.share(new int[count], least, room), wanted, room);
    List<Integer> stops = new ArrayList<>(List.of(PADDING));
    for (int i = 1; i < count; i++) {
      stops.add(stops.get(i - 1) + widths[i - 1] + COLUMN_GAP);
    }
    addRow(index, rows.get(0), stops, widths, gap, Look.SHADED);
    rows.stream()
        .skip(1)
        .forEach(row -> addRow(index, row, stops, widths, gap / 2, Look.FIRST_OF_ROW));
  }

  private void addRow(
      int index, List<List<Span>> cells, List<Integer> stops, int[] widths, int gap, Look look) {
    List<List<List<Span>>> wrapped =
        IntStream.range(0, cells.size())
            .mapToObj(i -> wrapping.lines(cells.get(i), widths[i]))
            .toList();
    int height = Math.max(1, wrapped.stream().mapToInt(List::size).max().orElse(1));
    for (int i = 0; i < height; i++) {
      List<List<Span>> parts = new ArrayList<>();
      for (List<List<Span>> cell : wrapped) {
        parts.add(i < cell.size() ? cell.get(i) : List.of());
      }
      boolean goesOn = i > 0 && look == Look.FIRST_OF_ROW;
      lines.add(new Line(index, parts, stops, i == 0 ? gap : 0, goesOn ? Look.PLAIN : look));
    }
  }
}
