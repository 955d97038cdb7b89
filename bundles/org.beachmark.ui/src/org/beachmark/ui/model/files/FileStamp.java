package org.beachmark.ui.model.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.zip.CRC32C;

/**
 * What tells one state of a file from another, cheaply enough to be asked every second. Size and
 * time are not enough, since copying and unpacking keep the time.
 *
 * @param size in bytes; negative if the file cannot be read
 * @param history its times and its identity, as far as the system tells them
 * @param content a checksum of all of a small file, or of blocks spread over a large one
 */
public record FileStamp(long size, String history, long content) {
  private static final FileStamp UNREADABLE = new FileStamp(-1, "", 0);
  private static final int BLOCK_BYTES = 1 << 15;
  private static final int MOST_BLOCKS = 64;

  /** The present state of a file. */
  public static FileStamp of(Path file) {
    try {
      BasicFileAttributes basic = Files.readAttributes(file, BasicFileAttributes.class);
      if (!basic.isRegularFile()) {
        return UNREADABLE;
      }
      // No program can set back the time of the last change, where the system keeps one.
      boolean isUnix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
      Object changed = isUnix ? Files.getAttribute(file, "unix:ctime") : basic.creationTime();
      String history =
          basic.lastModifiedTime() + " " + changed + " " + Objects.toString(basic.fileKey(), "");
      return new FileStamp(basic.size(), history, checksum(file, basic.size()));
    } catch (IOException e) {
      return UNREADABLE;
    }
  }

  private static long checksum(Path file, long size) throws IOException {
    CRC32C checksum = new CRC32C();
    ByteBuffer block = ByteBuffer.allocate(BLOCK_BYTES);
    long stride = Math.max(BLOCK_BYTES, size / MOST_BLOCKS);
    try (FileChannel channel = FileChannel.open(file)) {
      for (long position = 0; position < size; position += stride) {
        channel.read(block.clear(), position);
        checksum.update(block.flip());
      }
    }
    return checksum.getValue();
  }
}
