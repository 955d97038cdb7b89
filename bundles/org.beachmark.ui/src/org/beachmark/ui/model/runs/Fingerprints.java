package org.beachmark.ui.model.runs;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.beachmark.study.BoundStudy;
import org.beachmark.study.library.Catalogue;
import org.beachmark.study.library.ModelUse;
import org.beachmark.study.library.Parameter;
import org.beachmark.study.yaml.Node;
import org.beachmark.ui.model.batch.BatchTable;
import org.beachmark.ui.model.files.FileStates;
import org.beachmark.ui.model.nodes.NodePaths;
import org.beachmark.ui.model.nodes.Pipeline;

/**
 * Values that stay equal for as long as all that a result depends on stays the same: the study, its
 * data files, and which of its values are samples. They do not depend on the study's folder.
 */
public final class Fingerprints {
  private Fingerprints() {}

  /** That of an analysis. Its own name is not part of it, so that a result survives a renaming. */
  public static Object ofAnalysis(BoundStudy study, String analysis, FileStates files) {
    if (runsOtherAnalyses(study, analysis)) {
      return List.of(analysis, ofStudy(study.root(), files));
    }
    return List.of(
        variables(study.root()).stream().map(files::pinned).toList(),
        study.samplesOf(analysis).stream().map(sample -> sample.place().path()).toList(),
        study.modelsOf(analysis).stream().map(use -> ofModel(use, files)).toList());
  }

  /** That of a batch, whose rows may set anything in the study. */
  public static Object ofBatch(BoundStudy study, BatchTable details, FileStates files) {
    return List.of(ofStudy(study.root(), files), details.withValues(files::pinned));
  }

  /** Whether an analysis runs others, with settings that may reach anything in the study. */
  public static boolean runsOtherAnalyses(BoundStudy study, String analysis) {
    return study.modelsOf(analysis).stream()
        .flatMap(use -> use.settings().stream())
        .anyMatch(setting -> setting.parameter().shape() == Parameter.Shape.ANALYSIS);
  }

  /**
   * The part of a text that a node rests on. Unlike the others it needs no check, and so tells at
   * once which results a keystroke may have changed.
   */
  public static Object ofText(Node root, Pipeline pipeline, List<String> node) {
    List<List<String>> upstream = List.copyOf(pipeline.upstream(node));
    if (root.at(node) == null
        || upstream.stream().filter(path -> NodePaths.isIn(path, "analyses")).count() > 1) {
      return calculatedPart(root);
    }
    return List.of(
        variables(root),
        upstream.stream().map(path -> Objects.requireNonNull(root.at(path)).toYaml()).toList());
  }

  private static Object ofStudy(Node root, FileStates files) {
    return calculatedPart(root).stream().map(files::pinned).toList();
  }

  private static List<String> calculatedPart(Node root) {
    return sections(root, "variables", "correlations", "models", "assessments", "analyses");
  }

  private static List<String> variables(Node root) {
    return sections(root, "variables", "correlations");
  }

  private static List<String> sections(Node root, String... names) {
    return Stream.of(names)
        .flatMap(
            section ->
                Stream.concat(Stream.of(section), root.items(section).stream().map(Node::toYaml)))
        .toList();
  }

  private static Object ofModel(ModelUse use, FileStates files) {
    List<String> path = use.path();
    return List.of(
        use.isIn("analyses") ? path.subList(2, path.size()) : path,
        use.descriptor().id(),
        use.entries().stream().map(Catalogue.Entry::id).toList(),
        use.settings().stream()
            .map(one -> Map.entry(one.parameter().key(), files.pinned(one.value())))
            .toList(),
        use.warnings());
  }
}
