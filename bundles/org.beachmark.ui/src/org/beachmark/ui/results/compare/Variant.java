package org.beachmark.ui.results.compare;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.beachmark.api.result.Result;
import org.beachmark.report.Standing;
import org.beachmark.study.yaml.Node;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.ValidatedStudy;
import org.beachmark.ui.model.files.Draft;
import org.beachmark.ui.model.files.FileStates;
import org.beachmark.ui.results.Finding;

/**
 * A study at one moment, with only those results that were calculated from it as it was then.
 *
 * @param name its name for people
 * @param draft its text and its folder
 * @param root its tree
 * @param files its data files as they were; empty if it had not been checked yet
 * @param outcomes by analysis
 */
public record Variant(
    String name,
    Draft draft,
    Node root,
    Optional<FileStates> files,
    Map<String, StudyDocument.Outcome> outcomes) {
  /** A study as it stands. */
  public static Variant of(String name, StudyDocument document) {
    Map<String, StudyDocument.Outcome> current = new LinkedHashMap<>();
    for (String analysis : document.root().children("analyses").keySet()) {
      if (Finding.of(document, analysis)
          .filter(found -> found.standing() != Standing.STALE && found.result().isPresent())
          .isPresent()) {
        current.put(analysis, document.outcomes().get(analysis));
      }
    }
    return new Variant(
        name,
        document.text().draft(),
        document.root(),
        document.validated().map(ValidatedStudy::files),
        Collections.unmodifiableMap(current));
  }

  /** The same under another name. */
  Variant named(String other) {
    return new Variant(other, draft, root, files, outcomes);
  }

  /** The result of an analysis, if it had a current one. */
  public Optional<Result> result(String analysis) {
    return outcomes.containsKey(analysis) ? outcomes.get(analysis).result() : Optional.empty();
  }

  /**
   * Its analysis that answers to one of another study: that of the same name, or else the first of
   * the same type. Whoever shows a result under another name must say so.
   */
  public Optional<String> counterpart(String analysis, Node otherRoot) {
    Map<String, Node> own = root.children("analyses");
    if (own.containsKey(analysis)) {
      return Optional.of(analysis);
    }
    Map<String, Node> others = otherRoot.children("analyses");
    String type = others.containsKey(analysis) ? others.get(analysis).text("type") : "";
    return own.keySet().stream()
        .filter(name -> own.get(name).text("type").equals(type) && !others.containsKey(name))
        .findFirst();
  }
}
