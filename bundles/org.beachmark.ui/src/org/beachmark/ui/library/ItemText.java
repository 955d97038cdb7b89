package org.beachmark.ui.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beachmark.api.Model;
import org.beachmark.study.library.Catalogue;
import org.beachmark.study.library.Library;
import org.beachmark.study.library.Parameter;
import org.beachmark.ui.model.nodes.LibraryItem;

/**
 * What an item is, for people: in labels and plain lines, with no YAML.
 *
 * @param summary what it is for
 * @param source where it comes from; may be empty
 * @param parts all else, under headings
 */
public record ItemText(String summary, String source, List<Part> parts) {
  /** Lines under a heading. */
  public record Part(String heading, List<String> lines) {}

  private static final Map<String, String> CONFIRMATIONS =
      Map.of(
          "original", "The figures were read in the original.",
          "two-sources", "Two sources agree on the figures.",
          "one-source", "The figures rest on one source.",
          "unconfirmed", "The figures are unconfirmed: check them.");

  /** A key in quotes, or one that is no word since it has a capital in it. */
  private static final Pattern KEY = Pattern.compile("'(\\w+)'|\\b([a-z]{3,}[A-Z]\\w+)");

  /** Describes an item. */
  public static ItemText of(LibraryItem item, Library library) {
    return item.entry().isPresent() ? ofEntry(item, item.entry().get(), library) : ofModel(item);
  }

  private static ItemText ofModel(LibraryItem item) {
    Model model = item.descriptor().meta();
    List<Parameter> keys = item.descriptor().parameters();
    List<Part> parts = new ArrayList<>();
    add(parts, "Asks for", labels(keys.stream().filter(Parameter::isMain).toList()));
    add(parts, "Equation", List.of(inLabels(model.equation(), keys)));
    add(parts, "Valid for", List.of(inLabels(model.range(), keys)));
    add(parts, "Source", List.of(model.source()));
    add(parts, "Supplied by", List.of(item.descriptor().supplier()));
    return new ItemText(inLabels(model.doc(), keys), model.source(), List.copyOf(parts));
  }

  private static ItemText ofEntry(LibraryItem item, Catalogue.Entry entry, Library library) {
    EntryLines lines = new EntryLines(entry, item.descriptor(), library);
    List<Part> parts = new ArrayList<>();
    add(parts, "Asks for", labels(entry.parameters()));
    add(parts, "Rules, in order", lines.rules());
    add(parts, item.descriptor().meta().label(), lines.values());
    add(
        parts,
        "Source",
        List.of(entry.source(), CONFIRMATIONS.getOrDefault(entry.confirmed(), "")));
    add(parts, "Supplied by", List.of(entry.supplier()));
    return new ItemText(entry.description(), entry.source(), List.copyOf(parts));
  }

  private static List<String> labels(List<Parameter> parameters) {
    return parameters.stream()
        .map(key -> key.label() + (key.meta().unit().isEmpty() ? "" : " in " + key.meta().unit()))
        .distinct()
        .toList();
  }

  private static String inLabels(String text, List<Parameter> parameters) {
    return KEY.matcher(text)
        .replaceAll(
            found -> {
              String key = found.group().replace("'", "");
              Optional<String> label =
                  parameters.stream()
                      .filter(parameter -> parameter.key().equals(key))
                      .map(parameter -> "“" + parameter.label() + "”")
                      .findFirst();
              return Matcher.quoteReplacement(label.orElse(found.group()));
            });
  }

  private static void add(List<Part> parts, String heading, List<String> lines) {
    List<String> filled = lines.stream().filter(line -> !line.isBlank()).toList();
    if (!filled.isEmpty()) {
      parts.add(new Part(heading, filled));
    }
  }
}
