package org.beachmark.ui.model.nodes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.api.Component;
import org.beachmark.api.assess.Analysis;
import org.beachmark.api.assess.Assessment;
import org.beachmark.api.reliability.Distribution;
import org.beachmark.study.library.Catalogue;
import org.beachmark.study.library.Descriptor;
import org.beachmark.study.library.Kinds;
import org.beachmark.study.library.Library;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.problem.Place;
import org.beachmark.study.problem.Problems;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlReader;
import org.beachmark.study.yaml.YamlText;

/**
 * Something from the library that can be put into a study.
 *
 * @param id its type, or its catalogue entry
 * @param label its name for people
 * @param descriptor its model, or the model that its catalogue entry resolves to
 * @param entry the catalogue entry, if it is one
 */
public record LibraryItem(
    String id, String label, Descriptor descriptor, Optional<Catalogue.Entry> entry) {
  /** Every model, then every catalogue entry whose model is installed. */
  public static List<LibraryItem> all(Library library) {
    List<LibraryItem> items = new ArrayList<>();
    for (Descriptor model : library.models()) {
      items.add(new LibraryItem(model.id(), model.meta().label(), model, Optional.empty()));
    }
    for (Catalogue.Entry entry : library.entries()) {
      Optional<Descriptor> model = modelOf(entry, library);
      if (model.isPresent()) {
        items.add(new LibraryItem(entry.id(), entry.label(), model.get(), Optional.of(entry)));
      }
    }
    return List.copyOf(items);
  }

  /**
   * The keys that their author gave an example for, each as {@code key: example}. The examples are
   * marked as samples, but for those that only spell out a default.
   */
  public static List<String> examples(List<Parameter> parameters) {
    List<String> keys = new ArrayList<>();
    for (Parameter parameter : parameters) {
      Node example = YamlReader.parse("", parameter.meta().example(), new Problems());
      if (example != null && !example.isEmpty()) {
        boolean isDefault = parameter.meta().example().equals(parameter.meta().orElse());
        keys.add(parameter.key() + ": " + example.asSample(!isDefault).toYaml());
      }
    }
    return keys;
  }

  /** A new node with sample values, as one line of YAML. */
  public String yaml() {
    List<Parameter> filled =
        entry
            .map(used -> used.parameters().stream().filter(Parameter::required).toList())
            .orElse(descriptor.parameters());
    return yaml(examples(filled));
  }

  /** A node with no values but the given ones, each of which is {@code key: value}. */
  public String yaml(List<String> values) {
    String choice = (entry.isEmpty() ? "type: " : "use: ") + YamlText.scalar(id);
    return Stream.concat(Stream.of(choice), values.stream())
        .collect(Collectors.joining(", ", "{", "}"));
  }

  /** The section of a study that it belongs in. */
  public String section() {
    Class<?> kind = descriptor.kind();
    if (kind == Distribution.class) {
      return "variables";
    } else if (kind == Assessment.class) {
      return "assessments";
    }
    return kind == Analysis.class ? "analyses" : "models";
  }

  /** The name of its kind with a capital, to head a group of items. */
  public String kindHeading() {
    return Kinds.heading(descriptor.kind());
  }

  private static Optional<Descriptor> modelOf(Catalogue.Entry entry, Library library) {
    Place place = entry.model().place();
    Node use =
        Node.Mapping.empty(place)
            .with("use", new Node.Scalar(entry.id(), true, place, Node.Scope.STUDY));
    return ResolvedNode.of(use, library, use, Component.class).descriptor();
  }
}
