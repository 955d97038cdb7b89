package org.beachmark.report.sketch;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.Text;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * An element of someone else's SVG, with only what draws. Scripts, animations, links and all that
 * refers to anything outside the drawing are left out.
 *
 * @param name that of the element; empty for a piece of text
 * @param attributes its harmless attributes
 * @param children what it holds
 * @param text the piece of text, if it is one
 */
record SafeSvg(String name, Map<String, String> attributes, List<SafeSvg> children, String text) {
  static final String NAMESPACE = "http://www.w3.org/2000/svg";
  static final String XLINK = "http://www.w3.org/1999/xlink";

  private static final int MOST_CHARACTERS = 2_000_000;
  private static final int DEEPEST_NESTING = 60;
  private static final Set<String> ELEMENTS =
      words(
          "svg g defs symbol use switch style image path rect circle ellipse line polyline polygon"
              + " text tspan textPath marker pattern clipPath mask linearGradient radialGradient stop");

  /** The functions of CSS and of transforms that only calculate. */
  private static final Set<String> FUNCTIONS =
      words("rgb rgba hsl hsla matrix translate scale rotate skewx skewy calc");

  private static final Pattern CALL = Pattern.compile("(?<![\\w-])([\\w-]++)\\s*+\\(");
  private static final Pattern LOCAL_URL = Pattern.compile("url\\(\\s*+['\"]?#");
  private static final Pattern LOCAL_TARGET =
      Pattern.compile("#.*|data:image/(png|jpeg|gif);base64,.*", Pattern.DOTALL);

  /**
   * Reads a drawing.
   *
   * @throws IllegalArgumentException if it is not SVG, or passes a limit
   */
  static SafeSvg read(String svg) {
    if (svg.length() > MOST_CHARACTERS) {
      throw new IllegalArgumentException("it has more than " + MOST_CHARACTERS + " characters");
    }
    try {
      InputSource source = new InputSource(new StringReader(svg.strip()));
      Element root = parser().parse(source).getDocumentElement();
      if (!isDrawn(root) || !"svg".equals(root.getLocalName())) {
        throw new IllegalArgumentException("it does not start with <svg>");
      }
      return of(root);
    } catch (SAXException | IOException | ParserConfigurationException e) {
      throw new IllegalArgumentException("it is not well-formed SVG: " + e.getMessage(), e);
    }
  }

  /** The value of an attribute, or an empty text. */
  String get(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  /** This element and all below it. */
  Stream<SafeSvg> all() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(SafeSvg::all));
  }

  /** Drawing programs write a document type, so one is allowed, but never loaded. */
  private static DocumentBuilder parser() throws ParserConfigurationException {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
    factory.setNamespaceAware(true);
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
    factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
    factory.setAttribute("jdk.xml.totalEntitySizeLimit", String.valueOf(MOST_CHARACTERS));
    factory.setAttribute("jdk.xml.maxElementDepth", String.valueOf(DEEPEST_NESTING));
    DocumentBuilder parser = factory.newDocumentBuilder();
    // Without a handler, the parser also prints each error.
    parser.setErrorHandler(new DefaultHandler());
    return parser;
  }

  private static SafeSvg of(Element element) {
    String name = "a".equals(element.getLocalName()) ? "g" : element.getLocalName();
    List<SafeSvg> children = new ArrayList<>();
    if (name.equals("style")) {
      String sheet = element.getTextContent();
      if (sheet.isBlank() || !isSelfContained(sheet)) {
        return text("");
      }
      children.add(text(sheet));
    } else {
      for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
        if (child instanceof Element inner && isDrawn(inner)) {
          children.add(of(inner));
        } else if (child instanceof Text words) {
          children.add(text(words.getData()));
        }
      }
    }
    return new SafeSvg(name, attributesOf(element), List.copyOf(children), "");
  }

  private static SafeSvg text(String text) {
    return new SafeSvg("", Map.of(), List.of(), text);
  }

  private static boolean isDrawn(Element element) {
    String space = element.getNamespaceURI();
    return (space == null || space.equals(NAMESPACE))
        && (ELEMENTS.contains(element.getLocalName()) || "a".equals(element.getLocalName()));
  }

  private static Map<String, String> attributesOf(Element element) {
    Map<String, String> kept = new LinkedHashMap<>();
    NamedNodeMap given = element.getAttributes();
    for (int i = 0; i < given.getLength(); i++) {
      String name = given.item(i).getLocalName();
      String value = given.item(i).getNodeValue();
      String lowerCase = name.toLowerCase(Locale.ROOT);
      if (lowerCase.equals("href")) {
        if (LOCAL_TARGET.matcher(value).matches()) {
          kept.put("xlink:href", value);
        }
      } else if (given.item(i).getNamespaceURI() == null
          && !lowerCase.startsWith("on")
          && isSelfContained(value)) {
        kept.put(name, value);
      }
    }
    return kept;
  }

  /** Whether CSS loads nothing. An escape could hide a function's name, so none is allowed. */
  private static boolean isSelfContained(String css) {
    String rest = LOCAL_URL.matcher(css.toLowerCase(Locale.ROOT)).replaceAll("");
    return !rest.contains("\\")
        && !rest.contains("@")
        && CALL.matcher(rest).results().allMatch(call -> FUNCTIONS.contains(call.group(1)));
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" "));
  }
}
