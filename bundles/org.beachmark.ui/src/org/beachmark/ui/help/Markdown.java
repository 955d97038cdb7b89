package org.beachmark.ui.help;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.beachmark.ui.text.Face;
import org.beachmark.ui.text.Span;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** Reads Markdown, with GitHub's tables and anchors, into blocks. */
public final class Markdown {
  private static final Parser PARSER =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();

  private final List<Block> blocks = new ArrayList<>();
  private final Map<String, Integer> anchors = new HashMap<>();

  private Markdown() {}

  /** The blocks of a text. Comments and other blocks of HTML are left out. */
  public static List<Block> read(String text) {
    Markdown reader = new Markdown();
    reader.addChildren(PARSER.parse(text), 0, "");
    return List.copyOf(reader.blocks);
  }

  private void addChildren(Node parent, int depth, String marker) {
    for (Node child : children(parent)) {
      add(child, depth, child.getPrevious() == null ? marker : "");
    }
  }

  private void add(Node node, int depth, String marker) {
    if (node instanceof Heading heading) {
      addHeading(heading);
    } else if (node instanceof Paragraph) {
      addParagraph(node, depth, marker);
    } else if (node instanceof FencedCodeBlock code) {
      blocks.add(new Block.Listing(code.getLiteral(), depth));
    } else if (node instanceof IndentedCodeBlock code) {
      blocks.add(new Block.Listing(code.getLiteral(), depth));
    } else if (node instanceof TableBlock) {
      addTable(node);
    } else if (node instanceof BlockQuote) {
      addChildren(node, depth + 1, "");
    } else if (node instanceof ListBlock) {
      int number = node instanceof OrderedList list ? list.getMarkerStartNumber() : 0;
      for (Node item : children(node)) {
        addChildren(item, depth + 1, node instanceof OrderedList ? number++ + "." : "•");
      }
    }
  }

  private void addHeading(Heading heading) {
    int level = heading.getLevel();
    Face face = level == 1 ? Face.TITLE : level == 2 ? Face.HEADING : Face.SUBHEADING;
    List<Span> spans =
        spans(heading, face).stream().map(span -> new Span(span.text(), face)).toList();
    String name =
        Span.textOf(spans)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^\\p{L}\\p{N}_ -]", "")
            .replace(' ', '-');
    int earlier = anchors.merge(name, 1, Integer::sum) - 1;
    blocks.add(new Block.Heading(level, spans, earlier == 0 ? name : name + "-" + earlier));
  }

  /** A picture stands under the paragraph that it is written in. */
  private void addParagraph(Node paragraph, int depth, String marker) {
    List<Span> spans = spans(paragraph, Face.PLAIN);
    if (!Span.textOf(spans).isBlank()) {
      blocks.add(new Block.Paragraph(spans, depth, marker));
    }
    for (Node child : children(paragraph)) {
      if (child instanceof Image image) {
        blocks.add(
            new Block.Picture(image.getDestination(), Span.textOf(spans(image, Face.PLAIN))));
      }
    }
  }

  private void addTable(Node table) {
    List<List<List<Span>>> rows = new ArrayList<>();
    for (Node section : children(table)) {
      for (Node row : children(section)) {
        Face face = rows.isEmpty() ? Face.BOLD : Face.PLAIN;
        rows.add(children(row).stream().map(cell -> spans(cell, face)).toList());
      }
    }
    blocks.add(new Block.Grid(rows));
  }

  private static List<Span> spans(Node parent, Face face) {
    List<Span> spans = new ArrayList<>();
    for (Node node : children(parent)) {
      if (node instanceof Text text) {
        spans.add(new Span(text.getLiteral(), face));
      } else if (node instanceof Code code) {
        spans.add(new Span(code.getLiteral(), Face.CODE));
      } else if (node instanceof HtmlInline html) {
        spans.add(new Span(html.getLiteral(), face));
      } else if (node instanceof StrongEmphasis) {
        spans.addAll(spans(node, Face.BOLD));
      } else if (node instanceof Emphasis) {
        spans.addAll(spans(node, Face.ITALIC));
      } else if (node instanceof Link link) {
        spans(node, face)
            .forEach(span -> spans.add(new Span(span.text(), span.face(), link.getDestination())));
      } else {
        // All that remains is a line break or a picture.
        spans.add(new Span(" ", face));
      }
    }
    return spans;
  }

  private static List<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext).toList();
  }
}
