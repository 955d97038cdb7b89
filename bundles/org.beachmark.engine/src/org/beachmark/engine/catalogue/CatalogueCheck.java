package org.beachmark.engine.catalogue;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.beachmark.report.sketch.Drawing;
import org.beachmark.study.bind.CatalogueBinder;
import org.beachmark.study.library.Catalogue;
import org.beachmark.study.library.Library;
import org.beachmark.study.problem.Place;
import org.beachmark.study.problem.Problem;
import org.beachmark.study.problem.ProblemCode;
import org.beachmark.study.problem.Problems;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlReader;

/** Checks a catalogue file beyond its form: each entry must bind to a model. */
public final class CatalogueCheck {
  private CatalogueCheck() {}

  /** Whether a text is meant as a catalogue. */
  public static boolean isCatalogue(String text) {
    Node root = YamlReader.parse("", text, new Problems());
    return root != null && root.get("catalogue") != null;
  }

  /** Its problems, among them ids that the installed catalogues already use. */
  public static List<Problem> of(Path file, String text, Library library) {
    Problems problems = new Problems();
    Catalogue.read(file.toString(), text, file.toAbsolutePath().normalize().toString(), problems)
        .ifPresent(catalogue -> check(catalogue, file, library, problems));
    return problems.list();
  }

  private static void check(Catalogue catalogue, Path file, Library library, Problems problems) {
    // An installed copy of the same file is an earlier edition, not a rival.
    Library with =
        library.with(
            catalogue, other -> other.supplier().endsWith(File.separator + file.getFileName()));
    Set<String> ids =
        catalogue.entries().values().stream().map(Catalogue.Entry::id).collect(Collectors.toSet());
    problems.addAll(
        with.problems().stream().filter(clash -> ids.contains(clash.place().file())).toList());
    CatalogueBinder.check(catalogue, Place.of(file.toString()), with, problems);
    catalogue.entries().values().forEach(entry -> checkSketch(entry, problems));
  }

  /** A faulty sketch changes no number, so it is only warned of. */
  private static void checkSketch(Catalogue.Entry entry, Problems problems) {
    try {
      Drawing.of(entry, Map.of());
    } catch (IllegalArgumentException e) {
      problems.warning(
          ProblemCode.DOUBT,
          entry.model().place(),
          "the sketch of " + entry.id() + " cannot be drawn: " + e.getMessage());
    }
  }
}
