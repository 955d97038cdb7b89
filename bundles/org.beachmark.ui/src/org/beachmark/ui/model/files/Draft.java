package org.beachmark.ui.model.files;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.beachmark.report.output.Inputs;
import org.beachmark.study.library.Library;
import org.beachmark.study.problem.Problems;
import org.beachmark.study.yaml.Node;
import org.beachmark.study.yaml.YamlReader;
import org.beachmark.ui.model.batch.BatchTable;

/**
 * All that the user has written of a study at one moment.
 *
 * @param text the study
 * @param details its table of details
 * @param folder the folder that the data files of both are relative to
 */
public record Draft(String text, BatchTable details, Path folder) {
  /** The same with another text. */
  public Draft withText(String other) {
    return new Draft(other, details, folder);
  }

  /** The same with another table. */
  public Draft withDetails(BatchTable other) {
    return new Draft(text, other, folder);
  }

  /** The same study as it is written in another folder. */
  public Draft movedTo(Path other, Library library) {
    Relocation move = new Relocation(folder, other, library);
    return new Draft(move.ofStudy(text), details.withValues(move::ofSetting), other);
  }

  /** The files that it names, and that exist now. */
  public Set<Path> namedFiles() {
    Node root = YamlReader.parse("", text, new Problems());
    Set<Path> files = root == null ? new HashSet<>() : Inputs.namedIn(root, folder);
    details
        .values()
        .filter(cell -> !cell.matches("[-+.\\deE]*"))
        .forEach(cell -> files.addAll(Inputs.namedIn(cell, folder)));
    return files;
  }
}
