package org.beachmark.ui.model.files;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.beachmark.study.bind.DataFiles;

/** Keeps what has been read from data files between checks, until one of them changes. */
public final class Readings {
  private final Map<Path, FileStamp> seen = new HashMap<>();
  private DataFiles files = new DataFiles();

  /** The readings that hold for files in these states. */
  public synchronized DataFiles of(FileStates states) {
    boolean changed =
        states.stamps().entrySet().stream()
            .anyMatch(
                now -> !seen.getOrDefault(now.getKey(), now.getValue()).equals(now.getValue()));
    if (changed) {
      files = new DataFiles();
      seen.clear();
    }
    seen.putAll(states.stamps());
    return files;
  }
}
