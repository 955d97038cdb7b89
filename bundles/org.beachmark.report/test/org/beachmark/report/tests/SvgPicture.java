package org.beachmark.report.tests;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.StringReader;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Paints the shapes of a chart's SVG as a browser would, without its text and its clipping. */
final class SvgPicture {
  private SvgPicture() {}

  static BufferedImage of(String svg, int width, int height) throws Exception {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    NodeList elements =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)))
            .getElementsByTagName("*");
    for (int i = 0; i < elements.getLength(); i++) {
      Element element = (Element) elements.item(i);
      if (!element.getParentNode().getNodeName().equals("clipPath")) {
        shape(element).ifPresent(shape -> paint(element, shape, graphics));
      }
    }
    return image;
  }

  private static void paint(Element element, Shape shape, Graphics2D graphics) {
    double[] terms = numbers(inherited(element, "transform"));
    graphics.setTransform(
        terms.length == 6
            ? new AffineTransform(terms)
            : terms.length == 2
                ? AffineTransform.getTranslateInstance(terms[0], terms[1])
                : new AffineTransform());
    colour(element, "fill")
        .ifPresent(
            colour -> {
              graphics.setColor(colour);
              graphics.fill(shape);
            });
    graphics.setStroke(new BasicStroke(Float.parseFloat(inherited(element, "stroke-width"))));
    colour(element, "stroke")
        .ifPresent(
            colour -> {
              graphics.setColor(colour);
              graphics.draw(shape);
            });
  }

  private static Optional<Shape> shape(Element element) {
    ToDoubleFunction<String> of = name -> Double.parseDouble(element.getAttribute(name));
    return switch (element.getTagName()) {
      case "rect" ->
          Optional.of(
              new Rectangle2D.Double(
                  of.applyAsDouble("x"),
                  of.applyAsDouble("y"),
                  of.applyAsDouble("width"),
                  of.applyAsDouble("height")));
      case "path" -> Optional.of(path(element.getAttribute("d")));
      default -> Optional.empty();
    };
  }

  private static Shape path(String steps) {
    Path2D path = new Path2D.Double();
    for (String step : steps.split("(?=[MLCZ])")) {
      double[] at = numbers(step);
      switch (step.charAt(0)) {
        case 'M' -> path.moveTo(at[0], at[1]);
        case 'L' -> path.lineTo(at[0], at[1]);
        case 'C' -> path.curveTo(at[0], at[1], at[2], at[3], at[4], at[5]);
        default -> path.closePath();
      }
    }
    return path;
  }

  private static Optional<Color> colour(Element element, String use) {
    String name = inherited(element, use);
    if (name.equals("none")) {
      return Optional.empty();
    }
    String[] rgb =
        (name.equals("white")
                ? "255,255,255"
                : name.startsWith("rgb") ? name.replaceAll("[^\\d,]", "") : "0,0,0")
            .split(",");
    int alpha = (int) Math.round(255 * Double.parseDouble(inherited(element, use + "-opacity")));
    return Optional.of(
        new Color(
            Integer.parseInt(rgb[0]), Integer.parseInt(rgb[1]), Integer.parseInt(rgb[2]), alpha));
  }

  private static String inherited(Element element, String attribute) {
    return element.hasAttribute(attribute) || !(element.getParentNode() instanceof Element parent)
        ? element.getAttribute(attribute)
        : inherited(parent, attribute);
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split("[^-\\d.]+"))
        .filter(term -> !term.isEmpty())
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
