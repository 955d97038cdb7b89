package org.beachmark.ui.model;

import com.google.gson.Gson;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.beachmark.study.AtomicFiles;
import org.beachmark.ui.model.batch.BatchTable;
import org.eclipse.jdt.annotation.Nullable;

/** Copies of unsaved work on the disk, which survive a crash of the workbench. */
public final class Recovery {
  private final Path folder;

  /**
   * Unsaved work.
   *
   * @param name the document's name
   * @param file its file; empty if it has none yet
   * @param folder the folder that its data files are relative to
   * @param text its text
   * @param owner the id and the starting time of the process that had it open
   * @param base the checksum of the file's text that the work started from; release 1.1 left none
   * @param details its table of details; null if that was as it had been saved
   */
  public record Copy(
      String name,
      String file,
      String folder,
      String text,
      String owner,
      @Nullable String base,
      @Nullable BatchTable details) {}

  /** Keeps copies in a folder. */
  public Recovery(Path folder) {
    this.folder = folder;
  }

  /** The copies whose workbench is gone, by their ids. */
  public Map<String, Copy> orphans() {
    Map<String, Copy> found = new TreeMap<>();
    File[] files = folder.toFile().listFiles((parent, name) -> name.endsWith(".json"));
    for (File file : Objects.requireNonNullElse(files, new File[0])) {
      try {
        Copy copy = new Gson().fromJson(Files.readString(file.toPath()), Copy.class);
        if (!isRunning(copy.owner)) {
          found.put(file.getName().replace(".json", ""), copy);
        }
      } catch (IOException | RuntimeException unreadable) {
        // It stays on the disk, where its text can still be copied out by hand.
        continue;
      }
    }
    return found;
  }

  void keep(String id, Copy copy) throws IOException {
    AtomicFiles.write(folder.resolve(id + ".json"), new Gson().toJson(copy));
  }

  /** The owner of the copies that this workbench keeps. */
  static String owner() {
    return identity(ProcessHandle.current());
  }

  void drop(String id) throws IOException {
    Files.deleteIfExists(folder.resolve(id + ".json"));
  }

  private static boolean isRunning(String owner) {
    long pid = Long.parseLong(owner.split(" ")[0]);
    return ProcessHandle.of(pid).map(Recovery::identity).equals(Optional.of(owner));
  }

  /** The system uses process ids again, so the starting time is needed to tell processes apart. */
  private static String identity(ProcessHandle process) {
    return process.pid()
        + " "
        + process.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
  }
}
