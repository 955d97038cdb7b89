package org.beachmark.api;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** A file named by a study. It exists, and what is derived from it is worked out once. */
public final class DataFile {
  private static final int MOST_REMEMBERED = 64;
  private final Path path;
  private final Map<Object, Object> derived = new HashMap<>();

  /** Wraps a path. */
  public DataFile(Path path) {
    this.path = path;
  }

  /** Where the file is. */
  public Path path() {
    return path;
  }

  /** The file's name, for messages. */
  public String name() {
    return String.valueOf(path.getFileName());
  }

  /**
   * Reads the file, or recalls an earlier reading.
   *
   * @param options everything the reading depends on, compared with {@code equals}
   */
  public synchronized <T> T read(Class<T> type, Object options, Function<Path, T> reader) {
    if (derived.size() > MOST_REMEMBERED) {
      derived.clear();
    }
    Object key = List.of(type, options);
    if (!derived.containsKey(key)) {
      derived.put(key, Objects.requireNonNull(reader.apply(path)));
    }
    return type.cast(derived.get(key));
  }
}
