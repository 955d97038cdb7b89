package org.beachmark.ui.results.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.api.assess.Analysis;
import org.beachmark.api.assess.Assessment;
import org.beachmark.api.reliability.Distribution;
import org.beachmark.api.result.Result;
import org.beachmark.study.library.Catalogue;
import org.beachmark.study.library.Descriptor;
import org.beachmark.study.library.Library;
import org.beachmark.study.problem.Place;
import org.beachmark.study.problem.Problems;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlEditor;
import org.beachmark.ui.model.edits.StudyEdits;
import org.beachmark.ui.model.nodes.NodePaths;
import org.beachmark.ui.model.nodes.Pipeline;
import org.beachmark.ui.model.nodes.ResolvedNode;
import org.beachmark.ui.model.nodes.Wording;

/**
 * A model in the catalogue that a result has attached. It goes into a study together with its
 * random variables, so that the study needs no installed catalogue.
 *
 * @param entry the model
 * @param catalogue the catalogue, which also has its variables and their correlations
 * @param descriptor its type
 */
public record FittedModel(Catalogue.Entry entry, Catalogue catalogue, Descriptor descriptor) {
  /** A name in an expression, but no function and no exponent of a number. */
  private static final Pattern NAME =
      Pattern.compile("(?<![\\p{L}\\p{N}_.])[\\p{L}_][\\p{L}\\p{N}_]*+(?!\\()");

  /** Those that a result offers. An entry that needs inputs or other entries cannot stand alone. */
  public static List<FittedModel> allOf(Result result, Library library) {
    List<FittedModel> found = new ArrayList<>();
    for (Map.Entry<String, String> attached : result.attachments().entrySet()) {
      Optional<Catalogue> catalogue =
          attached.getKey().matches(".*\\.ya?ml")
              ? Catalogue.read(attached.getKey(), attached.getValue(), "", new Problems())
              : Optional.empty();
      for (Catalogue.Entry entry :
          catalogue.map(read -> read.entries().values()).orElse(List.of())) {
        boolean standsAlone =
            entry.inputs().isEmpty()
                && entry.rules().isEmpty()
                && entry.model().scalars().stream()
                    .noneMatch(
                        scalar -> keyOf(scalar).equals("use") && !scalar.text().contains("/"));
        library
            .guess(entry.model())
            .filter(
                type ->
                    standsAlone
                        && !Set.of(Distribution.class, Assessment.class, Analysis.class)
                            .contains(type.kind()))
            .ifPresent(type -> found.add(new FittedModel(entry, catalogue.orElseThrow(), type)));
      }
    }
    return found;
  }

  /** The last word of its kind, such as "curve". */
  public String noun() {
    return descriptor.kindLabel().replaceAll(".* ", "");
  }

  /** Which of the fit's models it is. */
  public String description() {
    return entry.description().isEmpty() ? entry.id() : entry.description();
  }

  /** The nodes of a study whose place it can take. */
  public List<List<String>> places(Pipeline pipeline) {
    return pipeline.nodes().keySet().stream()
        .filter(
            path ->
                pipeline
                    .nodes()
                    .get(path)
                    .descriptor()
                    .filter(other -> other.kind() == descriptor.kind())
                    .isPresent())
        .toList();
  }

  /**
   * Puts it into a study, and remarks on all that this adds and drops.
   *
   * @param place one of the {@link #places}; empty for a new node
   * @return the path of its node
   */
  public List<String> putInto(StudyEdits edits, List<String> place, Library library) {
    List<String> path =
        place.isEmpty() ? unused(edits, "models", "fitted" + capitalised(noun())) : place;
    String where = "“" + new Wording(edits.root(), library).place(path) + "”";
    edits.remark(
        description()
            + (place.isEmpty()
                ? ", is added as " + where + ". Connect it to an assessment."
                : ", takes the place of " + where + "."));
    if (!place.isEmpty()) {
      dropValuesAt(place, edits, library);
    }
    Map<String, String> names = new LinkedHashMap<>();
    addVariablesOf(entry.model(), names, edits);
    for (Node correlation : catalogue.correlations()) {
      if (correlation.items("between").stream()
          .allMatch(
              name -> name instanceof Node.Scalar scalar && names.containsKey(scalar.text()))) {
        edits.append(List.of("correlations"), renamed(correlation, names));
      }
    }
    edits.set(path, renamed(entry.model(), names));
    if (!names.isEmpty()) {
      boolean hasCharacteristic =
          names.keySet().stream()
              .anyMatch(
                  name -> catalogue.entries().get(name).model().get("characteristic") != null);
      edits.remark(
          "Its scatter comes as the random variables "
              + String.join(", ", names.values())
              + ". "
              + (hasCharacteristic ? "With mean values" : "With mean or characteristic values")
              + " they give the mean "
              + noun()
              + ", NOT one for design.");
    }
    return path;
  }

  /** Values that a user of the old model has set would change the fitted one unseen. */
  private static void dropValuesAt(List<String> place, StudyEdits edits, Library library) {
    Wording wording = new Wording(edits.root(), library);
    String values = wording.summary(place);
    edits.remark(
        "Dropped: "
            + ResolvedNode.at(edits.root(), library, place).label()
            + (values.isEmpty() ? "" : ", with " + values)
            + ".");
    for (Pipeline.Link link : new Pipeline(edits.root(), library).links()) {
      if (NodePaths.isNamed(place)
          && link.from().equals(place)
          && edits.root().at(link.slot()) instanceof Node.Mapping user) {
        for (Map.Entry<String, Node.Entry> own :
            user.without(List.of("use")).entries().entrySet()) {
          List<String> key = Place.append(link.slot(), own.getKey());
          edits.remark(
              "Dropped: "
                  + wording.place(key)
                  + " "
                  + own.getValue().value().scalars().stream()
                      .map(Node.Scalar::text)
                      .collect(Collectors.joining(", "))
                  + ".");
          edits.set(key, "");
        }
      }
    }
  }

  /** Adds the catalogue's variables that a node names, under names that the study does not have. */
  private void addVariablesOf(Node node, Map<String, String> names, StudyEdits edits) {
    List<String> named =
        node.scalars().stream()
            .filter(FittedModel::mayNameVariables)
            .flatMap(scalar -> NAME.matcher(scalar.text()).results())
            .map(MatchResult::group)
            .toList();
    for (String name : named) {
      if (catalogue.entries().containsKey(name) && !names.containsKey(name)) {
        List<String> path = unused(edits, "variables", "fit" + capitalised(name));
        Node variable = catalogue.entries().get(name).model();
        names.put(name, NodePaths.nodeName(path));
        // The name is taken at once, before the variables that this one names get theirs.
        edits.set(path, "0");
        addVariablesOf(variable, names, edits);
        edits.set(path, renamed(variable, names));
      }
    }
  }

  private static String renamed(Node node, Map<String, String> names) {
    return node.map(
            scalar ->
                mayNameVariables(scalar)
                    ? new Node.Scalar(
                        NAME.matcher(scalar.text())
                            .replaceAll(name -> names.getOrDefault(name.group(), name.group())),
                        scalar.quoted(),
                        scalar.place(),
                        scalar.scope())
                    : scalar)
        .toYaml();
  }

  private static boolean mayNameVariables(Node.Scalar scalar) {
    return !Set.of("type", "use").contains(keyOf(scalar));
  }

  private static String keyOf(Node.Scalar scalar) {
    return YamlEditor.last(scalar.place().path());
  }

  private static List<String> unused(StudyEdits edits, String section, String wish) {
    return IntStream.iterate(1, i -> i + 1)
        .mapToObj(i -> List.of(section, i == 1 ? wish : wish + "_" + i))
        .filter(path -> edits.root().at(path) == null)
        .findFirst()
        .orElseThrow();
  }

  private static String capitalised(String word) {
    return Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }
}
