package org.beachmark.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.beachmark.study.BoundStudy;
import org.beachmark.study.bind.DataFiles;
import org.beachmark.tests.Studies;
import org.beachmark.ui.model.edits.StudyEdits;
import org.beachmark.ui.model.nodes.LibraryItem;
import org.beachmark.ui.model.nodes.Pipeline;

/** What the tests of editing share. */
final class Edits {
  static final List<LibraryItem> ITEMS = LibraryItem.all(Studies.LIBRARY);

  private Edits() {}

  static StudyEdits of(String body) {
    return new StudyEdits(body.startsWith("format") ? body : "format: 1\n" + body, Studies.LIBRARY);
  }

  static StudyEdits ofExample(String name) throws IOException {
    return of(Files.readString(Studies.ROOT.resolve("examples").resolve(name)));
  }

  static BoundStudy bound(StudyEdits edits) {
    return BoundStudy.parse(
        "s", edits.text(), Studies.ROOT.resolve("examples"), Studies.LIBRARY, new DataFiles());
  }

  static Pipeline pipeline(StudyEdits edits) {
    return new Pipeline(edits.root(), Studies.LIBRARY);
  }

  static List<String> path(String dotted) {
    return List.of(dotted.split("\\."));
  }

  static LibraryItem item(String id) {
    return ITEMS.stream().filter(item -> item.id().equals(id)).findFirst().orElseThrow();
  }

  static String yamlAt(StudyEdits edits, String dotted) {
    return edits.root().at(path(dotted)).toYaml();
  }

  static String remarks(StudyEdits edits) {
    return String.join(" ", edits.remarks());
  }
}
