package org.beachmark.study.library;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.study.problem.Place;
import org.beachmark.study.problem.ProblemCode;
import org.beachmark.study.problem.Problems;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlReader;

/**
 * A file of named nodes.
 *
 * @param id the part before the slash in {@code use}
 * @param title its name for people
 * @param supplier the bundle or file it comes from
 * @param entries its entries by name
 * @param correlations those between its entries that are random variables
 */
public record Catalogue(
    String id, String title, String supplier, Map<String, Entry> entries, List<Node> correlations) {
  /** The words for how well an entry's figures are confirmed, from best to worst. */
  public static final List<String> CONFIRMATIONS =
      List.of("original", "two-sources", "one-source", "unconfirmed");

  /** What a catalogue or an entry may be called. */
  public static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.*+-]*");

  /**
   * One named node.
   *
   * @param id {@code catalogue/entry}
   * @param label its name for people
   * @param catalogueTitle that of its catalogue, or its id if it has none
   * @param keywords further words by which a search finds it, with those of its catalogue
   * @param description what it is
   * @param source where its figures come from, with the edition
   * @param confirmed one of {@link #CONFIRMATIONS}, or empty
   * @param sketch a drawing in SVG, or empty
   * @param supplier the bundle or file it comes from
   * @param inputs what a study must or may give, each with its doc, unit and the like
   * @param rules each with {@code when} and the keys it sets; the first that holds applies
   * @param model the node
   */
  public record Entry(
      String id,
      String label,
      String catalogueTitle,
      List<String> keywords,
      String description,
      String source,
      String confirmed,
      String sketch,
      String supplier,
      Map<String, Node> inputs,
      List<Node> rules,
      Node.Mapping model) {
    /** The name of an input for people, with its symbol. */
    public String labelOf(String input) {
      return EntryInputs.parameter(input, inputs.get(input)).label();
    }

    /**
     * Its label with its origin, which is just the standard in a title such as "BS 7608 classes".
     */
    public String labelWithOrigin() {
      return label
          + " ("
          + catalogueTitle.replaceFirst("^([A-Z]{2}[A-Z\\d -]*) [a-z ]+$", "$1")
          + ")";
    }

    /** Its inputs, described as the keys of a model are. */
    public List<Parameter> parameters() {
      return inputs.keySet().stream()
          .map(name -> EntryInputs.parameter(name, inputs.get(name)))
          .toList();
    }

    /** The catalogue it is in. */
    public String catalogue() {
      return id.substring(0, id.indexOf('/'));
    }
  }

  /** Reads a catalogue, or reports what is wrong with its form. */
  public static Optional<Catalogue> read(
      String file, String text, String supplier, Problems report) {
    Problems problems = new Problems();
    Node root = YamlReader.parse(file, text, problems);
    Optional<Catalogue> catalogue = Optional.empty();
    if (root instanceof Node.Mapping mapping && mapping.get("catalogue") != null) {
      catalogue = Optional.of(read(mapping, supplier, problems));
    } else if (root != null) {
      problems.error(
          ProblemCode.UNSUPPORTED_FORMAT,
          root.place(),
          "this is not a catalogue; start it with 'format: 1' and 'catalogue: NAME'");
    }
    report.addAll(problems.list());
    return problems.hasErrors() ? Optional.empty() : catalogue;
  }

  /**
   * Reports a format that is missing or unknown. Returns false only if it is unknown, since a file
   * that states none can still be checked further.
   */
  public static boolean checkFormat(Node.Mapping root, Problems problems) {
    Node format = root.get("format");
    if (format == null) {
      problems.error(
          ProblemCode.UNSUPPORTED_FORMAT,
          root.place(),
          "the format is not stated; start the file with 'format: 1'");
    } else if (!root.text("format").equals("1")) {
      problems.error(
          ProblemCode.UNSUPPORTED_FORMAT,
          format.place(),
          "this release reads format 1, not "
              + Problems.quote(format.toYaml())
              + "; use a newer Beachmark, or correct the number");
      return false;
    }
    return true;
  }

  private static Catalogue read(Node.Mapping root, String supplier, Problems problems) {
    checkFormat(root, problems);
    root.checkKeys(
        List.of(
            "format",
            "catalogue",
            "title",
            "source",
            "edition",
            "confirmed",
            "keywords",
            "entries",
            "correlations"),
        problems);
    String id = root.text("catalogue");
    checkName(id, root.entries().get("catalogue").key(), problems);
    if (root.children("entries").isEmpty()) {
      problems.error(
          ProblemCode.MISSING_KEY,
          root.place(),
          "the catalogue is empty; list named nodes under 'entries'");
    }
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (Map.Entry<String, Node> named : root.children("entries").entrySet()) {
      String name = named.getKey();
      Node node = named.getValue();
      checkName(name, node.place(), problems);
      if (node instanceof Node.Mapping entry && entry.get("model") instanceof Node.Mapping model) {
        checkEntry(entry, root, problems);
        entries.put(name, entry(id + "/" + name, entry, model, root, supplier));
      } else {
        problems.error(
            ProblemCode.MISSING_KEY,
            node.place(),
            "the entry has no model; add one as 'model: {type: TYPE, KEY: VALUE}'");
      }
    }
    return new Catalogue(id, root.text("title"), supplier, entries, root.items("correlations"));
  }

  private static void checkEntry(Node.Mapping entry, Node root, Problems problems) {
    entry.checkKeys(
        List.of(
            "label",
            "keywords",
            "description",
            "source",
            "edition",
            "confirmed",
            "sketch",
            "inputs",
            "rules",
            "model"),
        problems);
    String confirmed = inherited("confirmed", entry, root);
    if (!confirmed.isEmpty() && !CONFIRMATIONS.contains(confirmed)) {
      String remedy = Problems.suggestion(confirmed, CONFIRMATIONS);
      problems.error(
          ProblemCode.INVALID_VALUE,
          entry.place(),
          "'confirmed' is " + Problems.quote(confirmed) + "; " + remedy);
    }
    for (Node input : entry.children("inputs").values()) {
      if (input instanceof Node.Mapping described) {
        described.checkKeys(
            List.of("doc", "label", "symbol", "quantity", "unit", "default", "example"), problems);
      } else {
        problems.error(
            ProblemCode.INVALID_VALUE, input.place(), "describe an input as {doc: ..., unit: ...}");
      }
    }
  }

  private static Entry entry(
      String id, Node entry, Node.Mapping model, Node root, String supplier) {
    String source =
        Stream.of("source", "edition")
            .map(key -> inherited(key, entry, root))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "));
    List<String> keywords =
        Stream.of(entry, root)
            .flatMap(node -> node.items("keywords").stream())
            .flatMap(node -> node.scalars().stream())
            .map(Node.Scalar::text)
            .toList();
    String name = id.substring(id.indexOf('/') + 1);
    return new Entry(
        id,
        entry.text("label").isEmpty()
            ? Labels.words(name.replaceAll("(?<=\\p{L})-(?=\\p{L})", " "))
            : entry.text("label"),
        root.text(root.text("title").isEmpty() ? "catalogue" : "title"),
        keywords,
        entry.text("description"),
        source,
        inherited("confirmed", entry, root),
        entry.text("sketch"),
        supplier,
        entry.children("inputs"),
        entry.items("rules"),
        model);
  }

  /** The entry's text under a key, or else the whole catalogue's. */
  private static String inherited(String key, Node entry, Node root) {
    return entry.text(key).isEmpty() ? root.text(key) : entry.text(key);
  }

  private static void checkName(String name, Place place, Problems problems) {
    if (!NAME.matcher(name).matches()) {
      problems.error(
          ProblemCode.INVALID_VALUE,
          place,
          Problems.quote(name) + " cannot be a name; use letters, digits, '-', '_' and '.'");
    }
  }
}
