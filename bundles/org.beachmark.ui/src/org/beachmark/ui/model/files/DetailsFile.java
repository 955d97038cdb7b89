package org.beachmark.ui.model.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.beachmark.api.InvalidInput;
import org.beachmark.api.result.Result;
import org.beachmark.data.table.TableFormat;
import org.beachmark.engine.batch.DetailTable;
import org.beachmark.study.AtomicFiles;
import org.beachmark.ui.model.batch.BatchFiles;
import org.beachmark.ui.model.batch.BatchTable;

/**
 * The file beside a study that holds its table of details, as it was when it was read.
 *
 * @param path where it is or would be
 * @param stamp its state
 * @param table its content; empty if it is there, and cannot be read
 * @param doubts why it cannot be read, or what is doubtful in it
 */
public record DetailsFile(
    Path path, FileStamp stamp, Optional<BatchTable> table, List<String> doubts) {
  /** Reads the one that belongs to a study's file. */
  public static DetailsFile beside(Path study) {
    Path path = DetailTable.beside(study);
    FileStamp stamp = FileStamp.of(path);
    if (!Files.exists(path)) {
      return new DetailsFile(path, stamp, Optional.of(BatchTable.EMPTY), List.of());
    }
    try {
      Result.Builder notes = new Result.Builder();
      BatchTable table = BatchFiles.read(path, TableFormat.AUTOMATIC, notes);
      return new DetailsFile(path, stamp, Optional.of(table), notes.build().warnings());
    } catch (InvalidInput e) {
      return new DetailsFile(path, stamp, Optional.empty(), List.of(e.getMessage()));
    }
  }

  /** Whether the file is still as it was read. */
  public boolean isCurrent() {
    return FileStamp.of(path).equals(stamp);
  }

  /**
   * Puts another table in its place. Content that the user has not seen in the workbench is first
   * kept under another name, which is returned.
   *
   * @param seen the table that was last read from this file, or written to it
   */
  public Optional<Path> replace(BatchTable other, BatchTable seen) throws IOException {
    if (table.equals(Optional.of(other)) || table.isEmpty() && other.equals(seen)) {
      return Optional.empty();
    }
    Optional<Path> copy = Optional.empty();
    if (Files.exists(path) && !table.equals(Optional.of(seen))) {
      copy = Optional.of(Files.copy(path, unusedCopyName()));
    }
    if (other.equals(BatchTable.EMPTY)) {
      Files.delete(path);
    } else {
      AtomicFiles.write(path, other.csv());
    }
    return copy;
  }

  private Path unusedCopyName() {
    Path copy = path.resolveSibling(path.getFileName() + ".bak");
    for (int i = 2; Files.exists(copy); i++) {
      copy = path.resolveSibling(path.getFileName() + "." + i + ".bak");
    }
    return copy;
  }
}
