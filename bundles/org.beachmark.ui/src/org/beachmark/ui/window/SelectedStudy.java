package org.beachmark.ui.window;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beachmark.api.result.Result;
import org.beachmark.engine.Study;
import org.beachmark.ui.api.StudySelection;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.ValidatedStudy;
import org.beachmark.ui.model.nodes.NodePaths;

/**
 * The selection that the workbench publishes.
 *
 * @param document the open study behind it, which only the workbench's own views may edit
 */
public record SelectedStudy(
    Optional<StudyDocument> document,
    Optional<Study> study,
    Optional<Path> file,
    List<String> node,
    Map<String, Result> results)
    implements StudySelection {
  /** The selection while no study is in front. */
  public static final SelectedStudy NONE =
      new SelectedStudy(Optional.empty(), Optional.empty(), Optional.empty(), List.of(), Map.of());

  /** The present state of a document. */
  public static SelectedStudy of(StudyDocument document) {
    Map<String, Result> results = new LinkedHashMap<>();
    for (String name : document.root().children("analyses").keySet()) {
      document
          .validated()
          .flatMap(now -> now.currentResult(name, document.outcomes()))
          .filter(result -> document.state(List.of("analyses", name)) != StudyDocument.State.STALE)
          .ifPresent(result -> results.put(name, result));
    }
    return new SelectedStudy(
        Optional.of(document),
        document.validated().map(ValidatedStudy::loaded),
        document.text().file(),
        nodeOf(document),
        Collections.unmodifiableMap(results));
  }

  private static List<String> nodeOf(StudyDocument document) {
    List<String> path = document.selection();
    return NodePaths.isIn(path, "variables")
            && document.root().at(NodePaths.namedNode(path)) != null
        ? List.copyOf(NodePaths.namedNode(path))
        : List.copyOf(document.pipeline().owner(path).orElse(List.of()));
  }
}
