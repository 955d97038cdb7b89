package org.beachmark.ui.model.edits;

import java.util.List;
import java.util.Objects;
import org.beachmark.study.library.Catalogue;
import org.beachmark.study.library.Library;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlText;
import org.beachmark.ui.model.nodes.NodePaths;

/**
 * Looks after the correlations that a variable has only for as long as it uses a catalogue entry.
 */
final class CatalogueCorrelations {
  private CatalogueCorrelations() {}

  /** Before a variable leaves its entry, writes them into the study, or says that they are lost. */
  static void release(StudyEdits edits, Library library, List<String> variable, boolean keep) {
    Node root = edits.root();
    String entry = Objects.requireNonNull(root.at(variable)).text("use");
    String name = NodePaths.nodeName(variable);
    for (Catalogue catalogue : library.catalogues()) {
      for (Node correlation : catalogue.correlations()) {
        List<String> entries =
            namesIn(correlation).stream().map(one -> catalogue.id() + "/" + one).toList();
        root.children("variables")
            .forEach(
                (other, node) -> {
                  List<String> pair = List.of(name, other);
                  boolean isStated =
                      root.items("correlations").stream()
                          .anyMatch(own -> namesIn(own).containsAll(pair));
                  if (!other.equals(name)
                      && !isStated
                      && !entry.equals(node.text("use"))
                      && entries.containsAll(List.of(entry, node.text("use")))) {
                    String rho = correlation.text("rho");
                    if (keep) {
                      edits.append(
                          List.of("correlations"),
                          "{between: ["
                              + name
                              + ", "
                              + other
                              + "], rho: "
                              + YamlText.scalar(rho)
                              + "}");
                    }
                    edits.remark(
                        "The catalogue's correlation ρ("
                            + name
                            + ", "
                            + other
                            + ") = "
                            + rho
                            + (keep ? " is now the study's own." : " is dropped."));
                  }
                });
      }
    }
  }

  private static List<String> namesIn(Node correlation) {
    return correlation.items("between").stream()
        .flatMap(item -> item.scalars().stream())
        .map(Node.Scalar::text)
        .toList();
  }
}
