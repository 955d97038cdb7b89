package org.beachmark.engine.batch;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.study.BoundStudy;
import org.beachmark.study.library.Catalogue;
import org.beachmark.study.library.Descriptor;
import org.beachmark.study.problem.Problems;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlEditor;
import org.beachmark.study.yaml.YamlReader;

/**
 * A cell that puts another catalogue entry in the place of the study's.
 *
 * @param setting the heading of its column
 * @param given the keys of the node that the row sets
 * @param node the study's node, which uses the entry
 * @param from the study's entry
 * @param to the cell's entry
 */
record EntryChange(
    String setting,
    Set<String> given,
    Node.Mapping node,
    Catalogue.Entry from,
    Catalogue.Entry to) {
  private static final String USE = ".use";

  /** Those among the settings of a row. */
  static List<EntryChange> in(Map<String, String> settings, BoundStudy study) {
    List<EntryChange> changes = new ArrayList<>();
    settings.forEach(
        (setting, value) -> {
          if (setting.endsWith(USE)
              && study.root().at(YamlEditor.up(study.pathOf(setting))) instanceof Node.Mapping node
              && YamlReader.parse("", value, new Problems()) instanceof Node.Scalar id) {
            List<Catalogue.Entry> from = study.library().entries(node.text("use"));
            List<Catalogue.Entry> to = study.library().entries(id.text());
            if (!from.isEmpty() && !to.isEmpty() && !from.equals(to)) {
              changes.add(
                  new EntryChange(
                      setting, keysSet(setting, settings, study), node, from.get(0), to.get(0)));
            }
          }
        });
    return changes;
  }

  /**
   * The settings of a row, led by those that take away the inputs which only the study's entry has,
   * such as the length of an attachment for a butt weld. All other keys stay, as a partial factor.
   */
  static Map<String, String> prepared(Map<String, String> settings, BoundStudy study) {
    Map<String, String> all = new LinkedHashMap<>();
    for (EntryChange change : in(settings, study)) {
      Set<String> idle = new HashSet<>(change.from.inputs().keySet());
      idle.removeAll(change.to.inputs().keySet());
      idle.retainAll(change.node.entries().keySet());
      if (!idle.isEmpty()) {
        String path = String.join(".", YamlEditor.up(study.pathOf(change.setting)));
        all.put(path, change.node.without(idle).toYaml());
      }
    }
    all.putAll(settings);
    return all;
  }

  /** Where the study's own values may not suit the cell's entry. */
  Stream<String> doubts() {
    return node.without(Descriptor.HOST_KEYS).without(given).entries().keySet().stream()
        .flatMap(key -> doubtOn(key).stream());
  }

  private Optional<String> doubtOn(String key) {
    if (from.inputs().containsKey(key) && to.inputs().containsKey(key)) {
      return from.labelOf(key).equals(to.labelOf(key))
          ? Optional.empty()
          : Optional.of(
              "for "
                  + to.label()
                  + ", “"
                  + to.labelOf(key)
                  + "” is taken from the study's “"
                  + from.labelOf(key)
                  + "”; give those details a value of their own");
    }
    boolean isDecided =
        to.model().get(key) != null || to.rules().stream().anyMatch(rule -> rule.get(key) != null);
    return isDecided && !from.inputs().containsKey(key) && !to.inputs().containsKey(key)
        ? Optional.of(
            "the study's own '"
                + key
                + "' overrides that of "
                + to.label()
                + "; remove it from the study if the entries are to decide it")
        : Optional.empty();
  }

  private static Set<String> keysSet(
      String setting, Map<String, String> settings, BoundStudy study) {
    List<String> node = YamlEditor.up(study.pathOf(setting));
    return settings.keySet().stream()
        .map(study::pathOf)
        .filter(path -> YamlEditor.up(path).equals(node))
        .map(YamlEditor::last)
        .collect(Collectors.toSet());
  }
}
