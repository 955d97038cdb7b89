package org.beachmark.engine.batch;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.beachmark.api.InvalidInput;
import org.beachmark.study.FileErrors;

/**
 * The rows of a batch that are done, one JSON line each, under the checksum of its inputs. It only
 * serves to resume, so on a full disk it stops and the batch goes on.
 */
final class Journal implements Closeable {
  private static final Gson GSON = new GsonBuilder().serializeSpecialFloatingPointValues().create();
  private final List<DetailResult> entries = new ArrayList<>();
  private Optional<FileChannel> file = Optional.empty();
  private boolean startedOver;
  private boolean stopped;

  Journal(Path path, String inputs) throws IOException {
    try {
      Files.createDirectories(path.toAbsolutePath().getParent());
      file =
          Optional.of(
              FileChannel.open(
                  path,
                  StandardOpenOption.CREATE,
                  StandardOpenOption.READ,
                  StandardOpenOption.WRITE));
    } catch (IOException e) {
      if (FileErrors.isFull(e)) {
        return;
      }
      throw e;
    }
    if (!lock(file.get())) {
      close();
      throw new InvalidInput(
          "",
          "another batch is writing to "
              + path.getParent()
              + "; wait for it, or choose another folder");
    }
    resume(file.get(), inputs);
  }

  List<DetailResult> entries() {
    return entries;
  }

  boolean startedOver() {
    return startedOver;
  }

  synchronized void append(DetailResult entry) {
    write(GSON.toJson(entry));
  }

  @Override
  public synchronized void close() throws IOException {
    if (file.isPresent()) {
      file.get().close();
    }
  }

  private static boolean lock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    }
  }

  private void resume(FileChannel channel, String inputs) throws IOException {
    String text =
        new String(Channels.newInputStream(channel).readAllBytes(), StandardCharsets.UTF_8);
    // A kill or a full disk may have torn the last line.
    String whole = text.substring(0, text.lastIndexOf('\n') + 1);
    startedOver = !whole.isEmpty() && !(whole.startsWith(inputs + "\n") && recall(whole));
    channel.truncate(startedOver ? 0 : whole.getBytes(StandardCharsets.UTF_8).length);
    if (channel.size() == 0) {
      entries.clear();
      write(inputs);
    }
  }

  /** After a failure nothing more is written, since it would follow a torn line. */
  private void write(String line) {
    try {
      if (file.isPresent() && !stopped) {
        Channels.newOutputStream(file.get()).write((line + "\n").getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      stopped = true;
    }
  }

  private boolean recall(String text) {
    try {
      text.lines()
          .skip(1)
          .forEach(
              line -> entries.add(Objects.requireNonNull(GSON.fromJson(line, DetailResult.class))));
      return true;
    } catch (RuntimeException damaged) {
      return false;
    }
  }
}
