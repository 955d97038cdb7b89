package org.beachmark.ui.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.beachmark.study.expression.ExpressionParser;
import org.beachmark.study.library.Catalogue;
import org.beachmark.study.library.Descriptor;
import org.beachmark.study.library.Labels;
import org.beachmark.study.library.Library;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.library.Signature;
import org.beachmark.study.yaml.Node;

/** Puts the rules and values of a catalogue entry into plain lines. */
record EntryLines(Catalogue.Entry entry, Descriptor model, Library library) {
  private static final String NUMBER = "[-+]?[\\d.]+([eE][-+]?\\d+)?";

  /** A line for each rule, such as "L ≤ 50 mm: Detail category ΔσC = 80 MPa". */
  List<String> rules() {
    List<String> lines = new ArrayList<>();
    for (Node rule : entry.rules()) {
      if (rule instanceof Node.Mapping keys) {
        String when = keys.text("when").isEmpty() ? "Otherwise" : condition(keys.text("when"));
        List<String> values = values(keys.without(List.of("when")), model.parameters(), true);
        lines.add(when + ": " + String.join(", ", values));
      }
    }
    return lines;
  }

  /** A line for each value that the entry gives its model. */
  List<String> values() {
    return values(entry.model().without(List.of("type")), model.parameters(), false);
  }

  private List<String> values(Node.Mapping keys, List<Parameter> parameters, boolean isBrief) {
    List<String> lines = new ArrayList<>();
    for (String key : keys.entries().keySet()) {
      Node value = keys.get(key);
      if (value == null) {
        continue;
      }
      Optional<Parameter> known = parameters.stream().filter(p -> p.key().equals(key)).findFirst();
      if (key.equals("type") || key.equals("use")) {
        lines.add(nameOf(keys, key));
      } else {
        String symbol = known.map(parameter -> parameter.meta().symbol()).orElse("");
        String label = known.map(Parameter::label).orElse(Labels.words(key));
        lines.add((isBrief && !symbol.isEmpty() ? symbol : label) + " = " + text(value, known));
      }
    }
    return lines;
  }

  private String nameOf(Node.Mapping keys, String key) {
    String name = keys.text(key);
    return key.equals("use")
        ? labelOfEntry(name).orElse(name)
        : library.guess(keys).map(descriptor -> descriptor.meta().label()).orElse(name);
  }

  private String text(Node value, Optional<Parameter> parameter) {
    if (value instanceof Node.Mapping keys) {
      List<Parameter> inner =
          parameter
              .filter(owner -> owner.shape() == Parameter.Shape.GROUP)
              .map(owner -> Signature.of(owner.type()).parameters())
              .or(() -> library.guess(keys).map(Descriptor::parameters))
              .orElse(List.of());
      return String.join(", ", values(keys, inner, true));
    } else if (value instanceof Node.Sequence list) {
      return list.items().stream()
          .map(item -> text(item, parameter))
          .collect(Collectors.joining("; "));
    }
    String written = value instanceof Node.Scalar scalar ? scalar.text() : "";
    if (written.matches(NUMBER)) {
      return (written + " " + parameter.map(known -> known.meta().unit()).orElse("")).strip();
    }
    boolean isWord = parameter.filter(known -> known.shape() != Parameter.Shape.NUMBER).isPresent();
    return isWord ? written : formula(written);
  }

  /** A comparison of one input with a number gets the input's unit. */
  private String condition(String when) {
    String unit =
        entry.parameters().stream()
            .filter(input -> when.matches("\\Q" + input.key() + "\\E\\s*[<>=]+\\s*" + NUMBER))
            .map(input -> " " + input.meta().unit())
            .collect(Collectors.joining());
    return (formula(when) + unit).strip();
  }

  /** An expression with symbols for inputs, and the signs of print. */
  private String formula(String expression) {
    return ExpressionParser.NAME
        .matcher(expression)
        .replaceAll(name -> Matcher.quoteReplacement(symbolOf(name.group())))
        .replace("<=", "≤")
        .replace(">=", "≥")
        .replace("==", "=")
        .replace("*", "×");
  }

  private String symbolOf(String name) {
    return entry.parameters().stream()
        .filter(input -> input.key().equals(name))
        .map(input -> input.meta().symbol().isEmpty() ? input.label() : input.meta().symbol())
        .findFirst()
        .or(() -> name.length() > 1 ? labelOfEntry(name) : Optional.empty())
        .orElse(name);
  }

  private Optional<String> labelOfEntry(String name) {
    String id = name.contains("/") ? name : entry.catalogue() + "/" + name;
    return library.entries(id).stream().map(Catalogue.Entry::label).findFirst();
  }
}
