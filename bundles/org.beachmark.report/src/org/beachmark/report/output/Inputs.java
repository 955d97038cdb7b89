package org.beachmark.report.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import org.beachmark.api.DataFile;
import org.beachmark.study.BoundStudy;
import org.beachmark.study.library.ModelUse;
import org.beachmark.study.yaml.Node;

/** The files that a piece of work reads, and that its output must therefore leave alone. */
public final class Inputs {
  private Inputs() {}

  /** A study's own file, its data files, and the drop-in catalogues that it uses. */
  public static Set<Path> of(BoundStudy study) {
    Set<Path> files = namedIn(study.root(), study.folder());
    add(study.folder(), study.root().place().file().replaceAll(".*[/\\\\]", ""), files);
    for (String analysis : study.analyses()) {
      for (ModelUse use : study.modelsOf(analysis)) {
        use.files().stream().map(DataFile::path).forEach(files::add);
        use.entries().forEach(entry -> add(Path.of(""), entry.supplier(), files));
      }
    }
    return files;
  }

  /**
   * The files that any value of a study names. Going by the text also finds those of a model with
   * errors, and those that only a sweep sets.
   */
  public static Set<Path> namedIn(Node root, Path folder) {
    Set<Path> files = new LinkedHashSet<>();
    root.map(
        scalar -> {
          files.addAll(namedIn(scalar.text(), folder));
          return scalar;
        });
    return files;
  }

  /** The files that one value names, such as a cell of a table of details. */
  public static Set<Path> namedIn(String value, Path folder) {
    Set<Path> files = new LinkedHashSet<>();
    FileNames.rewrite(
        value,
        name -> {
          add(folder, name, files);
          return name;
        });
    return files;
  }

  /** Whether a file is one of the inputs, by its own name or through any kind of link. */
  public static boolean include(Collection<Path> inputs, Path file) throws IOException {
    for (Path input : inputs) {
      if (Files.exists(input) && Files.exists(file) && Files.isSameFile(input, file)) {
        return true;
      }
    }
    return false;
  }

  private static void add(Path folder, String name, Set<Path> files) {
    // A path that starts with two slashes would make Windows ask the network for it.
    if (!name.replace('\\', '/').startsWith("//")) {
      FileNames.resolve(folder, name).filter(Files::isRegularFile).ifPresent(files::add);
    }
  }
}
