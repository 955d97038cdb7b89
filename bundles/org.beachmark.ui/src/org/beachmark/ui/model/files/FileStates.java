package org.beachmark.ui.model.files;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.beachmark.report.output.FileNames;

/**
 * The data files of a study at one moment.
 *
 * @param folder the folder that their names are relative to
 * @param stamps the state of each
 */
public record FileStates(Path folder, Map<Path, FileStamp> stamps) {
  /** Looks at files. */
  public static FileStates of(Path folder, Collection<Path> files) {
    return new FileStates(folder, Map.of()).with(files);
  }

  /** The same with further files, which are looked at now. */
  public FileStates with(Collection<Path> files) {
    Map<Path, FileStamp> all = new TreeMap<>(stamps);
    files.forEach(file -> all.computeIfAbsent(file, FileStamp::of));
    return new FileStates(folder, all);
  }

  /** Those that have changed or gone since. */
  public List<Path> changed() {
    return stamps.keySet().stream()
        .filter(file -> !FileStamp.of(file).equals(stamps.get(file)))
        .toList();
  }

  /** Whether none has changed, and no other has appeared among those that the study names. */
  public boolean stillHold(Set<Path> named) {
    return stamps.keySet().containsAll(named) && changed().isEmpty();
  }

  /** Their size together, in bytes. */
  public long size() {
    return stamps.values().stream().mapToLong(FileStamp::size).sum();
  }

  /**
   * A value with each file's full path and state in place of its name. It changes when a file does,
   * and stays the same when the study moves to another folder.
   */
  public String pinned(String value) {
    // A name may have an apostrophe, which YAML doubles, so only its end is looked for.
    boolean mayNameOne =
        stamps.keySet().stream()
            .anyMatch(file -> value.contains(file.toString().replaceAll(".*[^\\w.]", "")));
    return mayNameOne ? FileNames.rewrite(value, this::pinnedName) : value;
  }

  private String pinnedName(String name) {
    return FileNames.resolve(folder, name)
        .filter(stamps::containsKey)
        .map(file -> file + " " + stamps.get(file))
        .orElse(name);
  }
}
